"""The Census Bureau's tables of households and group quarters, and what each cell counts."""

from collections.abc import Mapping
from dataclasses import dataclass

import pyarrow as pa

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts.model import Column, Kind, Layout, whole
from cohortcast.landing.layouts.readers import Rows

CENSUS_HOUSING = Layout(
    "census_housing",
    "census table of households or group quarters",
    (
        whole("geoid", low=1, high=99_999),
        Column("date", Kind.DATE),
        Column("item"),
        whole("age_from").optional(),
        whole("age_to").optional(),
        whole("count"),
    ),
    state_columns=("geoid",),
    facts=("vintage",),
    known_as=r"\.pl\.zip|^DECENNIAL\w+\.\w+-Data",
    is_from_reader=True,
)
FIELDS = ("row_number", *(column.name for column in CENSUS_HOUSING.columns))


@dataclass(frozen=True)
class Item:
    """The sum of some of a table's cells, which are numbered from 1. Cell 1 is the total."""

    name: str
    cells: tuple[int, ...]
    age_from: int | None = None
    age_to: int | None = None


@dataclass(frozen=True)
class CensusTable:
    cell_count: int
    items: tuple[Item, ...]
    # The cells that add up to the total. Another table under the same code fails this check.
    parts: tuple[int, ...]

    @property
    def needed(self) -> set[int]:
        return {cell for item in self.items for cell in item.cells}

    def records(self, row: int, geoid: str, date: str, cells: Mapping[int, int]) -> list[tuple]:
        """One area's rows of the layout."""
        if {1, *self.parts} <= set(cells) and sum(map(cells.__getitem__, self.parts)) != cells[1]:
            raise CohortcastError(f"row {row}: the parts do not add up to the total of {cells[1]}")
        return [
            (row, geoid, date, it.name, it.age_from, it.age_to, sum(cells[n] for n in it.cells))
            for it in self.items
        ]


def landed(records: list[tuple], year: int, note: str | None = None) -> Rows:
    table = pa.Table.from_pylist([dict(zip(FIELDS, each, strict=True)) for each in records])
    return Rows(CENSUS_HOUSING.name, table, {"vintage": year}, note)


def _group_quarters(cell_count: int, **cells: int) -> CensusTable:
    items = tuple(Item(name, (cell,)) for name, cell in cells.items())
    return CensusTable(cell_count, items, tuple(cells.values()))


def _householders(first_ages: tuple[int, ...], is_census: bool = True) -> CensusTable:
    """The total; the owners' total and their ages; the renters' total and their ages."""
    last_ages = (*(age - 1 for age in first_ages[1:]), None)
    items = tuple(
        Item("householders", (3 + band, 4 + len(first_ages) + band), first, last)
        for band, (first, last) in enumerate(zip(first_ages, last_ages, strict=True))
    )
    parts = tuple(cell for item in items for cell in item.cells)
    # A survey's total is not the count that projections are scaled to.
    total = (Item("households", parts),) if is_census else ()
    return CensusTable(3 + len(parts), items + total, parts)


OCCUPANCY = CensusTable(3, (Item("housing_units", (1,)), Item("households", (2,))), (2, 3))
GROUP_QUARTERS = _group_quarters(
    10,
    correctional=3,
    juvenile=4,
    nursing=5,
    other_institutional=6,
    college=8,
    military=9,
    other_noninstitutional=10,
)
GROUP_QUARTERS_2000 = _group_quarters(
    9,
    correctional=3,
    nursing=4,
    other_institutional=5,
    college=7,
    military=8,
    other_noninstitutional=9,
)
HOUSEHOLDERS = _householders((15, 25, 35, 45, 55, 60, 65, 75, 85))
HOUSEHOLDERS_2000 = _householders((15, 25, 35, 45, 55, 65, 75, 85))
SURVEY_HOUSEHOLDERS = _householders((15, 25, 35, 45, 55, 60, 65, 75, 85), is_census=False)

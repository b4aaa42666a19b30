"""Downloads from data.census.gov: codes in the first row, labels in the second, then the areas."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import housing_counts as counts
from cohortcast.landing.layouts.model import UnsupportedError
from cohortcast.landing.layouts.readers import GridReader, NumberedRow, Rows

SURVEY_YEARS = tuple(range(2005, 2100))
# By what a column's code has before the cell's number: the table, and the years it may be of.
TABLES = {
    "H1_": (counts.OCCUPANCY, (2020,)),
    "H3_": (counts.OCCUPANCY, (2020,)),
    "H001": (counts.OCCUPANCY, (2010,)),
    "H003": (counts.OCCUPANCY, (2000, 2010)),
    "P5_": (counts.GROUP_QUARTERS, (2020,)),
    "P042": (counts.GROUP_QUARTERS, (2010,)),
    "P037": (counts.GROUP_QUARTERS_2000, (2000,)),
    "H13_": (counts.HOUSEHOLDERS, (2020,)),
    "H017": (counts.HOUSEHOLDERS, (2010,)),
    "H016": (counts.HOUSEHOLDERS_2000, (2000,)),
    "B25007_": (counts.SURVEY_HOUSEHOLDERS, SURVEY_YEARS),
}
CELL_CODE = re.compile(r"([A-Z]+\d+_|[A-Z]+\d{3})(\d{3})[NE]?")
STATE_OR_COUNTY = re.compile(r"0400000US(\d\d)|0500000US(\d{5})")
# A count that the Bureau later corrected is followed by the correction's number.
COUNT = re.compile(r"(\d{1,3}(?:[,. ]\d{3}){1,3}|\d{1,12})(?:\.0)? ?(?:\(r\d+\))?")
AS_SHOWN = "LABEL (GROUPING)"


def _codes(row: list[str]) -> list[str]:
    return [cell.strip().upper() for cell in row]


def _is_header(row: list[str]) -> bool:
    codes = _codes(row)
    return AS_SHOWN in codes or ("GEO_ID" in codes and any(map(CELL_CODE.fullmatch, codes)))


def _takes(first_rows: Sequence[list[str]]) -> bool:
    return any(map(_is_header, first_rows))


def _read(name: str, rows: Iterator[NumberedRow]) -> Iterator[Rows]:
    codes = _codes(next(cells for _, cells in rows if _is_header(cells)))
    if AS_SHOWN in codes:
        raise UnsupportedError(
            "a data.census.gov table as it is shown, without codes: download it as ZIP instead"
        )
    tables = _known_tables(codes)
    years = {table: _year(name, TABLES[table][1]) for table in tables}
    records, other_areas = [], 0
    for number, cells in rows:
        cells = cells + [""] * (len(codes) - len(cells))
        geo_id = cells[codes.index("GEO_ID")].strip()
        area = STATE_OR_COUNTY.fullmatch(geo_id)
        if not area:
            other_areas += _is_other_area(number, geo_id, cells)
            continue
        for table, positions in tables.items():
            month = 7 if TABLES[table][1] is SURVEY_YEARS else 4
            found = {cell: _count(number, codes[at], cells[at]) for cell, at in positions.items()}
            date = f"{years[table]}-{month:02d}-01"
            records += TABLES[table][0].records(number, area[1] or area[2], date, found)
    if not records:
        raise UnsupportedError("it has no county or state: choose All Counties as the geography")
    note = f"{other_areas} rows for areas other than counties and states are not used"
    yield counts.landed(records, max(years.values()), note if other_areas else None)


def _known_tables(codes: list[str]) -> dict[str, dict[int, int]]:
    """Where each cell of each table stands. A longer table with the same code is another one."""
    positions: dict[str, dict[int, int]] = defaultdict(dict)
    for position, code in enumerate(codes):
        if found := CELL_CODE.fullmatch(code):
            positions[found[1]][int(found[2])] = position
    known = {
        table: cells
        for table, cells in positions.items()
        if table in TABLES
        and TABLES[table][0].needed <= set(cells)
        and max(cells) <= TABLES[table][0].cell_count
    }
    if not known:
        raise UnsupportedError(
            "not a whole table of occupancy, group quarters or householders' ages. For 2020 these "
            "are H1 and P5 of the redistricting data, and H13 of the Demographic and Housing "
            "Characteristics"
        )
    return known


def _year(name: str, possible: tuple[int, ...]) -> int:
    if len(possible) == 1:
        return possible[0]
    # The year comes after the product, as in DECENNIALSF12010. A download's date has a month.
    named = [int(year) for year in re.findall(r"(20\d\d)(?!\d|-\d\d-\d\d)", name)]
    year = next((each for each in named if each in possible), None)
    if year is None:
        raise CohortcastError(
            "its column codes do not say which year it is of: put the year in the file's name"
        )
    return year


def _is_other_area(number: int, geo_id: str, cells: list[str]) -> bool:
    """False for a row of labels, of codes or of notes."""
    if re.fullmatch(r"(?!0[45]00000)\w{7}US\w*", geo_id):
        return True
    if any(COUNT.fullmatch(cell.strip()) for cell in cells) or "US" in geo_id[7:9]:
        raise CohortcastError(
            f"row {number}, column GEO_ID: {geo_id[:40]!r} is not a code such as 0500000US38017"
        )
    return False


def _count(number: int, code: str, text: str) -> int:
    found = COUNT.fullmatch(text.strip())
    if not found:
        cause = (
            f"{text[:40]!r} is not a count" if text else "it is empty. The file may be cut short"
        )
        raise CohortcastError(f"row {number}, column {code}: {cause}")
    return int(re.sub(r"\D", "", found[1]))


READER = GridReader(_takes, _read)

"""Find a table's header among the first rows of a file, and tell an agency's layout from it."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import zip_longest

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import LAYOUTS, Column, Layout

ROWS_SEARCHED = 50


@dataclass(frozen=True)
class Field:
    """A column of a layout, as one file has it."""

    column: Column
    position: int
    heading: str


@dataclass(frozen=True)
class Header:
    layout: Layout
    # By the name under which each is landed.
    fields: dict[str, Field]
    cells: list[str]
    row_index: int
    title: str

    @property
    def missing(self) -> list[str]:
        found = {field.column.name for field in self.fields.values()}
        required = (column for column in self.layout.columns if column.is_required)
        return [_first_heading(column) for column in required if column.name not in found]

    @property
    def other_headings(self) -> list[str]:
        used = {field.position for field in self.fields.values()}
        return [cell for index, cell in enumerate(self.cells) if cell and index not in used]

    @property
    def found(self) -> int:
        return len({field.column.name for field in self.fields.values()})


@lru_cache(maxsize=4096)
def heading_key(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower())


def best_header(rows: Sequence[list[str]]) -> Header | None:
    """The first row that is a layout's header, or failing that the one that comes nearest."""
    nearest = None
    for index, row in enumerate(rows):
        # In a header of two rows, a column may be named in the upper one only.
        above = rows[index - 1] if index else []
        cells = [
            cell.strip() or upper.strip()
            for cell, upper in zip_longest(row, above[: len(row)], fillvalue="")
        ]
        if len(cells) < 2:
            continue
        # Where the Bureau gives an April estimate too, July's may have its month in the heading.
        keys = [heading_key(cell).replace("popestimate07", "popestimate") for cell in cells]
        title = "\n".join(" ".join(filter(None, map(str.strip, line))) for line in rows[:index])
        matches = [
            Header(layout, fields, cells, index, title)
            for layout in LAYOUTS.values()
            if not layout.is_own and (fields := _fields(layout, cells, keys))
        ]
        header = max((each for each in matches if each.found >= 2), key=_closeness, default=None)
        if header and not header.missing:
            return header
        nearest = max(filter(None, (nearest, header)), key=_closeness, default=None)
    return nearest


def accept(header: Header, name: str) -> bool:
    """False if the file is of no known layout; an error if it is a broken one of a known layout."""
    layout, missing = header.layout, header.missing
    if not missing:
        _check_unambiguous(header)
        return True
    is_named = layout.known_as and re.search(
        layout.known_as, f"{name}\n{header.title}", re.IGNORECASE | re.MULTILINE
    )
    if (len(missing) == 1 and header.found >= 3) or (is_named and header.found >= len(missing)):
        raise missing_columns(layout, missing)
    return False


def missing_columns(layout: Layout, names: Sequence[str]) -> CohortcastError:
    columns = f"column {names[0]} is" if len(names) == 1 else f"columns {', '.join(names)} are"
    return CohortcastError(f"it has the look of: {layout.label}, but the {columns} missing")


def _closeness(header: Header) -> tuple[int, int]:
    return header.found, -len(header.missing)


def _fields(layout: Layout, cells: list[str], keys: list[str]) -> dict[str, Field]:
    columns = _columns_by_key(layout.name)
    fields: dict[str, Field] = {}
    for position, key in enumerate(keys):
        if (column := columns.get(key)) and not column.is_yearly:
            fields.setdefault(column.name, Field(column, position, cells[position]))
        elif (column := columns.get(key[:-4])) and column.is_yearly and key[-4:].isdecimal():
            fields.setdefault(key, Field(column, position, cells[position]))
    return fields


@cache
def _columns_by_key(layout_name: str) -> dict[str, Column]:
    layout = LAYOUTS[layout_name]
    if not layout.has_header:
        return {}
    return {
        heading_key(heading): column
        for column in layout.columns
        for heading in column.headings or (column.name,)
    }


def _first_heading(column: Column) -> str:
    heading = (column.headings or (column.name,))[0]
    return f"{heading}<year>" if column.is_yearly else heading


def _check_unambiguous(header: Header) -> None:
    columns = _columns_by_key(header.layout.name)
    for heading in header.other_headings:
        key = heading_key(heading)
        twin = header.fields.get(columns[key].name if key in columns else key)
        if twin and (key in columns or twin.column.is_yearly):
            raise CohortcastError(
                f"the columns {twin.heading} and {heading} stand for the same thing: keep one"
            )

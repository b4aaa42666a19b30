"""A table found in a file, and the rows around its data that are not data."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

import pyarrow as pa

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import LAYOUTS, Kind
from cohortcast.landing.layouts.readers import Rows
from cohortcast.landing.tables.headers import Field, Header, heading_key

RowNumbers: TypeAlias = list[int] | pa.Array | pa.ChunkedArray

ROW_NUMBER = "row_number"
MAX_PROBLEMS = 100
MAX_BAD_ROWS = 1000
END_OF_DATA = "---"
TOTAL = ("total", "totals", "grandtotal")
REMARK = re.compile(r"#(?![A-Z/]+\d?[!?]?$)|```|(notes?|sources?)\s*:", re.IGNORECASE)


@dataclass
class Table:
    header: Header
    # Of a delimited file. It hints at the decimal mark.
    separator: str | None = None
    sheet: str | None = None
    # The header's fields as text, and each row's number as an editor or a spreadsheet shows it.
    batches: Iterator[pa.Table] = field(default_factory=lambda: iter(()))
    # What follows the mark that ends the data; None until that mark has been read.
    footer: list[str] | None = None
    # What a reader says of a table that it made.
    facts: dict[str, str | int | bool | None] = field(default_factory=dict)
    note: str | None = None
    # Where faults in rows are gathered. Without a list, the first is raised.
    problems: list[str] | None = None
    bad_rows: set[int] = field(default_factory=set)

    @classmethod
    def of(cls, rows: Rows, sheet: str | None = None) -> "Table":
        layout, given = LAYOUTS[rows.layout], rows.table
        fields = {
            column.name: Field(column, position, column.name)
            for position, column in enumerate(layout.columns)
            if column.name in given.column_names
        }
        numbers = given[ROW_NUMBER] if ROW_NUMBER in given.column_names else None
        columns = {
            ROW_NUMBER: pa.array(range(1, len(given) + 1)) if numbers is None else numbers,
            **{name: given[name].cast(pa.string()).fill_null("") for name in fields},
        }
        columns[ROW_NUMBER] = columns[ROW_NUMBER].cast(pa.int64())
        header = Header(layout, fields, list(fields), 0, "")
        return cls(header, None, sheet, iter([pa.table(columns)]), None, rows.facts, rows.note)

    def batch(self, rows: Iterable[tuple[int, list[str]]]) -> pa.Table:
        """The rows that hold data, from rows as they stand in the file."""
        numbers, kept = [], []
        least, headed = self.least_cells, len(self.header.cells)
        short: list[tuple[int, list[str]]] = []
        for number, cells in rows:
            if short and any(cells):
                self._refuse_short(*short.pop(), "")
            if not self._is_data(number, cells):
                continue
            if len(cells) < least:
                short.append((number, cells))
            elif len(cells) > headed and "".join(cells[headed:]).strip():
                self.refuse(
                    [number],
                    f" has {len(cells)} cells, and the header {headed}. A cell that holds the "
                    "separator needs quotes around it",
                )
            else:
                numbers.append(number)
                kept.append(cells if len(cells) >= headed else cells + [""] * (headed - len(cells)))
        if short:
            self._refuse_short(*short.pop(), ". The file may be cut short")
        columns = {
            name: pa.array([cells[found.position] for cells in kept], pa.string())
            for name, found in self.header.fields.items()
        }
        return pa.table({ROW_NUMBER: pa.array(numbers, pa.int64()), **columns})

    def refuse(self, numbers: RowNumbers, cause: str) -> None:
        """`cause` follows straight on the row's number."""
        if self.problems is None:
            raise CohortcastError(about_rows(numbers[:1], cause))
        if len(self.problems) < MAX_PROBLEMS:
            self.problems.append(about_rows(numbers, cause))
        elif len(self.bad_rows) > MAX_BAD_ROWS:
            raise CohortcastError("it has too many faults to list")
        self.bad_rows.update(numbers if isinstance(numbers, list) else numbers.to_pylist())

    @cached_property
    def least_cells(self) -> int:
        return max(index for index, cell in enumerate(self.header.cells) if cell) + 1

    def _refuse_short(self, number: int, cells: list[str], advice: str) -> None:
        self.refuse([number], f" has {len(cells)} of the header's {self.least_cells} cells{advice}")

    def _is_data(self, number: int, cells: list[str]) -> bool:
        position = next((index for index, cell in enumerate(cells) if cell.strip()), None)
        if position is None:
            return False
        first = cells[position].strip()
        if self.footer is not None:
            self.footer.append(" ".join(filter(None, map(str.strip, cells))))
            return False
        if self._notes is not None:
            if END_OF_DATA in map(str.strip, cells):
                self.footer = []
            if self.footer is not None or "total" in map(heading_key, cells[self._notes]):
                return False
        if first[0].isdigit():
            return not (self._is_alone(cells, position) and re.search(r"[a-z]{3} .* ", first))
        if REMARK.match(first) or self._repeats_header(cells):
            return False
        if number <= self.header.row_index + 2 and self._holds_units(cells):
            return False
        is_text = self._kind_at(position) is Kind.TEXT
        if heading_key(first) in TOTAL:
            return is_text and not self._lacks_a_key(cells)
        return is_text or not self._is_alone(cells, position)

    @cached_property
    def _notes(self) -> slice | None:
        """Where a WONDER export marks its rows of totals. None for any other table."""
        if self.header.layout.name != "nchs_births":
            return None
        keys = list(map(heading_key, self.header.cells))
        return slice(at := keys.index("notes"), at + 1) if "notes" in keys else slice(None)

    def _lacks_a_key(self, cells: list[str]) -> bool:
        """A row of totals is about no one county, year or measure."""
        return any(
            not "".join(cells[found.position : found.position + 1]).strip()
            for found in self.header.fields.values()
            if found.column.kind in (Kind.TEXT, Kind.WHOLE) and "" not in found.column.blanks
        )

    @staticmethod
    def _is_alone(cells: list[str], position: int) -> bool:
        return not "".join(cells[position + 1 :]).strip()

    def _kind_at(self, position: int) -> Kind | None:
        fields = self.header.fields.values()
        return next((found.column.kind for found in fields if found.position == position), None)

    def _repeats_header(self, cells: list[str]) -> bool:
        """As in files that were joined end to end."""
        return all(
            found.position < len(cells)
            and heading_key(cells[found.position]) == heading_key(found.heading)
            for found in self.header.fields.values()
        )

    def _holds_units(self, cells: list[str]) -> bool:
        """Under the headings: words in brackets, such as (persons), or dashes."""
        return all(re.fullmatch(r"\s*([(\[]\D*[)\]]|-+|%)?\s*", cell) for cell in cells)


def about_rows(numbers: RowNumbers, cause: str) -> str:
    listed = numbers if isinstance(numbers, list) else numbers.to_pylist()
    others = len(set(listed)) - 1
    more = f" (and {others:,} more row{'s' * (others > 1)})" if others else ""
    return f"row {numbers[0]}{more}{cause}"

"""A user's table. Whatever row holds data is passed on, to be read or refused."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import Column, Kind
from cohortcast.landing.own.headings import figure_of, is_known, key_of, year_in
from cohortcast.landing.own.matching import NUMBER, Match
from cohortcast.landing.own.names import Names
from cohortcast.landing.tables.grid import Grid
from cohortcast.landing.tables.headers import Field, Header, heading_key
from cohortcast.landing.tables.table import REMARK, TOTAL, Table

SPARE = "spare.{}"
ACROSS = "across.{}"
SCALED = re.compile(r"(?i)\b(thousands|millions|1?,?000'?s)\b|\(000\)")
NO_FIGURE = ("", "na", "n/a", "nan", "-", "--", "...")


@dataclass(kw_only=True)
class OwnTable(Table):
    match: Match
    names: Names
    # The rows that were passed over as sums of the others.
    sum_rows: list[int] = field(default_factory=list)
    # The rows of one cell alone that have data below them, and those that have none so far.
    group_headings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    # Of each figure's column, with a point and with a comma as the decimal mark.
    sums: dict[int, list[complex]] = field(default_factory=dict)

    @classmethod
    def under(cls, match: Match, grid: Grid, names: Names) -> "OwnTable":
        above = grid.first_rows[: match.row_index]
        title = "\n".join(" ".join(filter(None, map(str.strip, row))) for row in above)
        header = Header(match.layout, _fields(match), match.cells, match.row_index, title)
        table = cls(header, grid.separator, grid.sheet, problems=[], match=match, names=names)
        table.batches = grid.batches(table)
        return table

    @cached_property
    def least_cells(self) -> int:
        """Notes at the end of a row may be left off, with their separators."""
        match = self.match
        return 1 + max([*match.positions.values(), *match.across])

    def _is_data(self, number: int, cells: list[str]) -> bool:
        filled = [cell.strip() for cell in cells if cell.strip()]
        if not filled or self._repeats_header(cells):
            return False
        first = filled[0]
        if number <= self.header.row_index + 2 and self._holds_units(cells):
            if SCALED.search(" ".join(filled)):
                raise CohortcastError(
                    f"row {number} says that the figures are scaled: give them whole"
                )
            return False
        if len(filled) == 1:
            return self._is_lone_datum(number, first, cells)
        if REMARK.match(first):
            if not self._holds_a_figure(cells):
                return False
            if re.match(r"#(?!\d)", first):
                self.refuse(
                    [number],
                    " starts with # but holds data. Delete the row to leave it out, or the # to "
                    "have it read",
                )
                return False
        if heading_key(first) in (*TOTAL, "sum", "subtotal") and self._is_sum(number, cells):
            return False
        if self.header.layout.is_instruction:
            if _is_a_header(filled):
                raise CohortcastError(
                    f"row {number} is the header of another table: give each table a sheet or a "
                    "file of its own"
                )
            self._add_up(cells)
        self.group_headings += self.remarks
        self.remarks.clear()
        return True

    def _is_lone_datum(self, number: int, text: str, cells: list[str]) -> bool:
        pieces = re.split(r"[,;\t|]", text)
        if len(pieces) > 2 and sum(bool(NUMBER.fullmatch(piece)) for piece in pieces) >= 2:
            self.refuse(
                [number], " has all its values in one cell: separate them as the header's are"
            )
            return False
        words = text.split()
        if REMARK.match(text) or not re.search(r"\w", text):
            return False
        if all(NUMBER.fullmatch(word) for word in words[-3:]):
            return True
        self.remarks.append(text)
        # A word or two under a column of text is more likely what is left of a row.
        position = cells.index(next(cell for cell in cells if cell.strip()))
        return len(words) <= 2 and self._kind_at(position) is Kind.TEXT

    @cached_property
    def _figures(self) -> list[int]:
        figure, match = figure_of(self.header.layout), self.match
        if figure and figure.name in match.positions:
            return [match.positions[figure.name]]
        return list(match.across)

    @cached_property
    def _required_keys(self) -> list[list[int]]:
        """For each column that must be filled, the positions of which one must."""
        match = self.match
        needed = (
            each for each in match.layout.columns if each.is_required and "" not in each.blanks
        )
        sources = (
            [at for name, at in match.positions.items() if column in match.slots[name].fills]
            for column in needed
        )
        return [positions for positions in sources if positions and positions != self._figures]

    def _holds_a_figure(self, cells: list[str]) -> bool:
        if not self._figures:
            return not self._lacks_a_key(cells)
        return any(NUMBER.fullmatch(_cell(cells, position)) for position in self._figures)

    def _lacks_a_key(self, cells: list[str]) -> bool:
        return not all(any(_cell(cells, at) for at in some) for some in self._required_keys)

    def _add_up(self, cells: list[str]) -> None:
        for position in self._figures:
            self.sums.setdefault(position, []).append(_both_ways(_cell(cells, position)))

    def _is_sum(self, number: int, cells: list[str]) -> bool:
        """For a row headed Total. Among instructions it must be the sum of those just above."""
        if not self._lacks_a_key(cells):
            position = cells.index(next(cell for cell in cells if cell.strip()))
            is_a_name = position in map(self.match.positions.get, ("name", "measure"))
            if not (is_a_name and self.sums and self._adds_up(cells, least_rows=2)):
                return False
            self.refuse([number], " may be the sum of the rows above: remove it, or rename it")
        elif self._adds_up(cells, least_rows=1):
            self.sum_rows.append(number)
        else:
            self.refuse(
                [number],
                " is headed as a total, but is not the sum of the rows above. Fill in its empty "
                "cells, or remove it",
            )
        return True

    def _adds_up(self, cells: list[str], least_rows: int) -> bool:
        for position, figures in self.sums.items():
            total = _both_ways(_cell(cells, position))
            gaps = [total - each for each in accumulate(reversed(figures))][least_rows - 1 :]
            # Sums are often typed rounded.
            margin = min(0.51, abs(total.real) / 100)
            if total and not any(min(abs(gap.real), abs(gap.imag)) < margin for gap in gaps):
                return False
        return True

    def _repeats_header(self, cells: list[str]) -> bool:
        first = self.header.cells[self.least_cells - 1]
        if heading_key(_cell(cells, self.least_cells - 1)) != heading_key(first):
            return False
        return list(map(heading_key, cells[: self.least_cells])) == list(
            map(heading_key, self.header.cells[: self.least_cells])
        )


def _fields(match: Match) -> dict[str, Field]:
    def as_typed(name: str) -> Column:
        return Column(name, Kind.AS_TYPED)

    columns = {
        name: (as_typed(name) if match.slots[name].is_key else match.slots[name].fills[0], position)
        for name, position in match.positions.items()
    }
    figure = figure_of(match.layout)
    for position in match.across:
        assert figure
        columns[ACROSS.format(position)] = figure.optional(*NO_FIGURE), position
    for position in match.spare:
        columns[SPARE.format(position)] = as_typed(SPARE), position
    return {
        name: Field(column, position, match.cells[position] or f"number {position + 1}")
        for name, (column, position) in columns.items()
    }


def _is_a_header(cells: list[str]) -> bool:
    first, *others = cells
    is_headed = len(others) > 1 and is_known(key_of(first))
    return is_headed and all(is_known(key_of(cell)) or year_in(cell) for cell in others)


def _cell(cells: list[str], position: int) -> str:
    return cells[position].strip() if position < len(cells) else ""


def _both_ways(text: str) -> complex:
    """A figure read with a decimal point (the real part) and with a decimal comma."""
    digits = re.sub(r"[^\d.,]", "", text)
    readings = (digits.replace(",", ""), digits.replace(".", "").replace(",", "."))
    sign = -1 if re.search(r"[-(\N{MINUS SIGN}]", text) else 1
    return sign * complex(*(float(n) if re.fullmatch(r"\d+\.?\d*", n) else 0 for n in readings))

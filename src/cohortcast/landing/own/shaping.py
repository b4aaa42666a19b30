"""Bring each batch of a user's table to the columns of its layout. Areas are left as typed."""

import re
from collections.abc import Callable, Sequence

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.landing.layouts import Column
from cohortcast.landing.own import keys, spare_columns
from cohortcast.landing.own.headings import NAME_OF, SPANS, figure_of, key_of
from cohortcast.landing.own.matching import NOTE
from cohortcast.landing.own.meanings import check_meanings
from cohortcast.landing.own.names import words_of
from cohortcast.landing.own.rows import ACROSS, SPARE, OwnTable
from cohortcast.landing.own.spans import CellError, columns_of, read_span
from cohortcast.landing.own.spare_columns import Objection
from cohortcast.landing.tables.cells import CellReader, at_cell
from cohortcast.landing.tables.distinct import distinct_rows
from cohortcast.landing.tables.table import ROW_NUMBER

VALUES_KEPT = 20
KIND_OF_AREA = re.compile(r"(area|geo|geography)?(type|level)")
NO_COUNTY = ("city", "town", "township", "village", "place", "msa", "metro", "region")


class Shaper:
    """Rows that cannot be read are left out, and go to the table's problems."""

    def __init__(self, table: OwnTable) -> None:
        self.table, self.match = table, table.match
        self.cells = CellReader(table)
        self.objections = dict.fromkeys(spare_columns.twins(self.match))
        # A few values of each column that is not read, by heading.
        self.spare_values: dict[str, list[str]] = {}

    def shape(self, batch: pa.Table) -> pa.Table:
        self._look_at_spare_columns(batch)
        check_meanings(self.table, batch)
        batch = self.cells.read(self._with_kinds_of_area(batch))
        for span in SPANS:
            if given := [name for name in self.match.positions if name.split("_")[0] == span]:
                batch = self._with_span(batch, span, given)
        for name, slot in self.match.slots.items():
            if slot.is_area and name in self.match.positions:
                batch = self._with_area(batch, name, (*slot.fills, Column(name))[0])
        is_bad = pc.is_in(batch[ROW_NUMBER], pa.array(self.table.bad_rows, pa.int64()))
        spare = [SPARE.format(position) for position in self.match.spare]
        return self._long(batch.filter(pc.invert(is_bad)).drop_columns(spare))

    def _look_at_spare_columns(self, batch: pa.Table) -> None:
        slots = self.match.slots
        about = [n for n in self.match.positions if slots[n].is_key or n in ("sex", "date")]
        for position in self.match.spare:
            name, heading = SPARE.format(position), self.match.cells[position]
            values = [each for each in pc.unique(batch[name]).to_pylist() if each.strip()]
            if not values:
                continue
            words = words_of(heading)
            if words == "name" or not NOTE.search(words):
                self.spare_values.setdefault(
                    self.table.header.fields[name].heading, values[:VALUES_KEPT]
                )
            # A first look without the keys, which lets nearly every column pass cheaply.
            if spare_columns.objection(self.match, position, [{"value": v} for v in values]):
                rows, _ = distinct_rows(batch, [name, *about])
                cells = [dict(zip(["value", *about], row, strict=True)) for row in rows]
                if found := spare_columns.objection(self.match, position, cells):
                    self.object(found)

    def object(self, found: Objection) -> None:
        """Once for each column."""
        column = found.cause.split()[:4]
        if not any(each.cause.split()[:4] == column for each in self.objections):
            self.objections[found] = None

    def _with_kinds_of_area(self, batch: pa.Table) -> pa.Table:
        """A name beside the word City is the city's, and not that of a county called the same."""
        slot = NAME_OF.format("geoid")
        for position in self.match.spare if slot in self.match.positions else ():
            if KIND_OF_AREA.fullmatch(key_of(self.match.cells[position])):
                cells = (batch[name].to_pylist() for name in (slot, SPARE.format(position)))
                names = pa.array(map(_with_kind, *cells), pa.string())
                return batch.set_column(batch.column_names.index(slot), slot, names)
        return batch

    def _with_span(self, batch: pa.Table, span: str, given: list[str]) -> pa.Table:
        layout = self.match.layout
        headings = {name: self.table.header.fields[name].heading for name in given}
        names = [column.name for column in columns_of(span, layout)]
        return self._mapped(batch, given, names, lambda row: read_span(span, row, headings, layout))

    def _with_area(self, batch: pa.Table, name: str, column: Column) -> pa.Table:
        def read(row: dict[str, str]) -> list[str]:
            try:
                return [keys.area(row[name], column)]
            except ValueError as error:
                # A name or a state matters only in a row that has no full code.
                if "." in name:
                    return [row[name].strip()]
                raise CellError(name, str(error)) from None

        return self._mapped(batch, [name], [name], read)

    def _mapped(
        self,
        batch: pa.Table,
        given: list[str],
        made: list[str],
        read: Callable[[dict[str, str]], Sequence[str | None]],
    ) -> pa.Table:
        rows, indices = distinct_rows(batch, given)
        results = []
        for index, cells in enumerate(rows):
            row = dict(zip(given, cells, strict=True))
            try:
                results.append(read(row))
            except CellError as error:
                slot, cause = error.args
                heading = self.table.header.fields[slot].heading if slot else ""
                where = at_cell(heading, row[slot], cause) if slot else f": {cause}"
                self.table.refuse(batch[ROW_NUMBER].filter(pc.equal(indices, index)), where)
                results.append([None] * len(made))
        batch = batch.drop_columns(given)
        for position, name in enumerate(made):
            values = pa.array([each[position] for each in results], pa.string())
            batch = batch.append_column(name, values.take(indices))
        return batch

    def _long(self, batch: pa.Table) -> pa.Table:
        """A row for each figure, where years, areas or labels run across."""
        match, figure = self.match, figure_of(self.match.layout)
        across = match.across
        if not (across and figure):
            return batch
        years = [column.name for column in columns_of("year", match.layout)]
        names = years if match.years_across else [match.across_slot or NAME_OF.format("geoid")]
        rest = batch.drop_columns([ACROSS.format(position) for position in across])
        pieces = []
        for position, key in across.items():
            piece = rest.append_column(figure.name, batch[ACROSS.format(position)])
            for name in names:
                piece = piece.append_column(name, pa.repeat(key, len(piece)))
            pieces.append(piece.filter(pc.is_valid(piece[figure.name])))
        return pa.concat_tables(pieces).sort_by(ROW_NUMBER)


def _with_kind(name: str, kind: str) -> str:
    kind = kind.strip().lower()
    return f"{name} {kind}" if kind in NO_COUNTY and kind not in name.lower().split() else name

"""Land a user's table as far as it can be without the other files."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.errors import CohortcastError
from cohortcast.landing.areas.resolving import full_code
from cohortcast.landing.own import captions
from cohortcast.landing.own.headings import AREA_COLUMNS, key_of
from cohortcast.landing.own.names import Named
from cohortcast.landing.own.rows import OwnTable
from cohortcast.landing.own.shaping import Shaper
from cohortcast.landing.own.spare_columns import Objection
from cohortcast.landing.own.verdicts import MAX_STRANGERS
from cohortcast.landing.parts import STATE_FIPS, Part, file_hash, parquet_writer


@dataclass(frozen=True)
class Draft:
    """What is needed to finish a table once the counties and the launch are known."""

    # By slot.
    headings: dict[str, str]
    # A few values of each column that is not read, by heading.
    spare_values: dict[str, list[str]]
    # What is wrong with the table as a whole, and whether that makes it one of a part.
    objections: list[tuple[str, bool]]
    is_named: bool
    # In the long layout, under the headings that the manual gives.
    is_plain: bool
    rows_refused: int
    # The names of the file and the sheet, the lines of the title, and the headings of groups.
    captions: list[str]


def land_own(table: OwnTable, target: Path) -> Part:
    layout, shaper = table.header.layout, Shaper(table)
    part = Part(layout=layout.name, parquet=target.name)
    states: set[str] = set()
    is_finished = not layout.is_instruction
    with ExitStack() as stack:
        writer = None
        for batch in _shaped(table, shaper):
            of_rows = _states(batch, table)
            is_finished &= of_rows is not None
            of_rows = pa.nulls(len(batch), pa.string()) if of_rows is None else of_rows
            states.update(pc.unique(of_rows).to_pylist())
            batch = batch.append_column(STATE_FIPS, of_rows)
            writer = writer or stack.enter_context(parquet_writer(target, batch.column_names[1:]))
            writer.write_table(batch)
            part.row_count += len(batch)
    for objection in captions.objections(table):
        shaper.object(objection)
    part.problems, part.note = table.problems or [], _note(table)
    objections = [(each.cause, each.is_part) for each in shaper.objections]
    if not target.exists():
        parquet_writer(target, [STATE_FIPS]).close()
        is_wanted = layout.is_instruction and (table.match.named or table.match.is_in_own_words)
        if not (is_wanted or part.problems or objections):
            return Part(note=f"a {layout.label} with no rows")
        part.note = "it has no rows"
    part.content_hash, part.states = file_hash(target), sorted(state or "" for state in states)
    if not is_finished or objections or part.problems:
        match = table.match
        headings = {name: table.header.fields[name].heading for name in match.positions}
        is_named = match.named > Named.NOT
        draft = Draft(
            headings,
            shaper.spare_values,
            objections,
            is_named,
            _is_plain(table),
            len(table.bad_rows),
            captions.captions(table),
        )
        part.draft = asdict(draft)
    return part


def _shaped(table: OwnTable, shaper: Shaper) -> Iterator[pa.Table]:
    """A fault that ends the reading is one more problem, since the table may be a stranger."""
    try:
        for batch in filter(len, table.batches):
            yield shaper.shape(batch)
            # Such a table is of no use, and may be another program's output of millions of rows.
            if any(each.is_part for each in shaper.objections):
                return
    except CohortcastError as error:
        shaper.object(Objection(str(error)))


def _states(batch: pa.Table, table: OwnTable) -> pa.Array | None:
    """The state of each row, if every area is given by its full code."""
    given = [name for name in table.match.positions if table.match.slots[name].is_area]
    required = [c.name for c in table.header.layout.columns if c.name in AREA_COLUMNS]
    if not given:
        # It is for the nation, unless a column that is not read turns out to name counties.
        return None if table.match.strangers else pa.nulls(len(batch), pa.string())
    if not set(required) <= set(given):
        return None
    found = {}
    for name in required:
        cells = pc.dictionary_encode(batch[name].combine_chunks())
        codes = [full_code(text, name) for text in cells.dictionary.to_pylist()]
        if not all(codes):
            return None
        found[name] = pa.array([code[:2] for code in filter(None, codes)], pa.string()).take(
            cells.indices
        )
    return next((found[name] for name in table.header.layout.state_columns if name in found), None)


def _is_plain(table: OwnTable) -> bool:
    match = table.match
    others = len([cell for cell in match.cells if cell]) - 3 - ("scenario" in match.positions)
    has_code = "geoid" in match.positions or "statefips" in map(key_of, match.cells)
    return match.is_in_own_words and has_code and others <= MAX_STRANGERS


def _note(table: OwnTable) -> str | None:
    match = table.match
    unread = [match.cells[position] for position in match.spare if match.cells[position]]
    notes = [f"columns not used: {', '.join(unread)}"] if unread else []
    if table.sum_rows:
        notes.append(f"rows of totals not used: {', '.join(map(str, table.sum_rows[:10]))}")
    return "; ".join(notes) or None

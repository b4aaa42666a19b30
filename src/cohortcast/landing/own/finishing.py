"""Finish a user's table beside the other files: give its areas codes, and its totals a use."""

import os
import re
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from cohortcast.landing.areas.gazetteer import Gazetteer
from cohortcast.landing.areas.resolving import NATION, TOTAL, Resolver, Typed
from cohortcast.landing.layouts import LAYOUTS, Column, Layout
from cohortcast.landing.own import totals
from cohortcast.landing.own.drafting import Draft
from cohortcast.landing.own.headings import AREA_COLUMNS, NAME_OF, STATE
from cohortcast.landing.own.names import words_of
from cohortcast.landing.parts import STATE_FIPS, Part, file_hash, parquet_writer
from cohortcast.landing.tables.cells import at_cell
from cohortcast.landing.tables.distinct import distinct_rows
from cohortcast.landing.tables.table import ROW_NUMBER, about_rows

# Each costs a search for the nearest name.
MAX_UNKNOWN_AREAS = 200
ABOUT_THE_TABLE = re.compile(
    r"assumptions?|fertility|mortality|survival|net|migration|tfr|life|expectancy|tables?|deaths"
    r"|derived|rates?|inputs?|for|final|draft|v?\d+"
)


def finish(
    part: Part, folder: Path, flag: str | None, gazetteer: Gazetteer, launch: int | None
) -> Part:
    if not (part.draft and part.layout and part.parquet):
        return part
    draft, layout = Draft(**part.draft), LAYOUTS[part.layout]
    with pq.ParquetFile(folder / part.parquet) as file:
        rows = file.read(use_threads=False).drop_columns(STATE_FIPS)
    problems, given = list(part.problems), len(rows)
    for column in layout.columns:
        if column.name in AREA_COLUMNS:
            rows = _with_codes(rows, column, layout, draft, gazetteer, problems)
    rows = rows.drop_columns([name for name in rows.column_names if "." in name])
    draft.objections.extend(_areas_in_spare_columns(layout, draft, gazetteer))
    if len(rows) and ("geoid" not in rows.column_names or rows["geoid"].null_count):
        draft.objections.extend(_areas_in_captions(layout, draft, gazetteer))
    part = replace(part, problems=problems, draft=None)
    if layout.holds_totals and (given or problems or draft.objections):
        refused = draft.rows_refused + given - len(rows)
        part, rows = totals.put_to_use(part, rows, draft, refused, flag, gazetteer, launch)
    else:
        part.problems = [cause for cause, _ in draft.objections] + problems
    # Without some of its rows a table of data would only show false gaps.
    if not part.layout or draft.objections or (part.problems and not layout.is_instruction):
        return replace(part, layout=None, parquet=None)
    return _stored(part, rows, folder)


def _with_codes(
    rows: pa.Table,
    column: Column,
    layout: Layout,
    draft: Draft,
    gazetteer: Gazetteer,
    problems: list[str],
) -> pa.Table:
    """Rows whose area is not understood are left out, and named in `problems`."""
    slots = [column.name, NAME_OF.format(column.name), STATE]
    if not set(slots if column.name == "geoid" else slots[:2]) & set(rows.column_names):
        return rows
    nothing = pa.nulls(len(rows), pa.string())
    cells = pa.table({n: rows[n] if n in rows.column_names else nothing for n in slots})
    distinct, indices = distinct_rows(cells, slots)
    typed = [Typed(*each) for each in distinct]
    headings = [draft.headings.get(slot, "") for slot in slots]
    resolver = Resolver(gazetteer, column.name, typed, *headings[:2])
    codes: list[str | None] = []
    for index, row in enumerate(typed):
        if len(problems) > MAX_UNKNOWN_AREAS:
            draft.objections.append((f"over {MAX_UNKNOWN_AREAS} of its areas are unknown", False))
            codes += [""] * (len(typed) - index)
            break
        try:
            codes.append(_checked(resolver.resolve(row), column, layout))
        except ValueError as error:
            given = [(h, text) for h, text in zip(headings, distinct[index], strict=True) if text]
            heading, text = given[0] if given else (next(filter(None, headings), ""), "")
            numbers = rows[ROW_NUMBER].filter(pc.equal(indices, index))
            problems.append(about_rows(numbers, at_cell(heading or column.name, text, str(error))))
            codes.append("")
    found = pa.array(codes, pa.string()).take(indices)
    rows = rows.drop_columns([column.name] if column.name in rows.column_names else [])
    return rows.append_column(column.name, found).filter(pc.not_equal(found, "").fill_null(True))


def _checked(code: str | None, column: Column, layout: Layout) -> str | None:
    if code is None and column.is_required:
        raise ValueError("is empty")
    if code == NATION and column.is_required:
        raise ValueError("is the nation, where a county or a state is wanted")
    if code == TOTAL and not layout.holds_totals:
        raise ValueError("is no area: give a county or a state, or leave it empty for all")
    return None if code == NATION else code


def _areas_in_spare_columns(
    layout: Layout, draft: Draft, gazetteer: Gazetteer
) -> list[tuple[str, bool]]:
    """Where no column was taken for the area, every row would apply everywhere."""
    if any(slot.split(".")[0] in AREA_COLUMNS for slot in draft.headings):
        return []
    has_area = any(column.name in AREA_COLUMNS for column in layout.columns)
    advice = "name it county" if has_area else f"a {layout.label} is not by area: remove it"
    return [
        (
            f"the column {heading} names counties. If it gives the area, {advice}",
            False,
        )
        for heading, values in draft.spare_values.items()
        if 2 * sum(bool(gazetteer.counties.find(v, gazetteer.states)) for v in values)
        >= len(values)
    ]


def _areas_in_captions(
    layout: Layout, draft: Draft, gazetteer: Gazetteer
) -> list[tuple[str, bool]]:
    """A sheet or a group of rows that is headed by a county is not meant for all counties."""
    if not any(column.name == "geoid" for column in layout.columns):
        return []
    has_areas = any(slot.startswith("geoid") for slot in draft.headings)
    return [
        (f"it is headed {caption}, but a row with no area is for all: add a column county", False)
        for caption in draft.captions
        for name in ([caption] if has_areas else [caption, *_names_in(caption)])
        if gazetteer.counties.find(name, gazetteer.states) and not gazetteer.find_state(name)
    ][:1]


def _names_in(caption: str) -> Iterator[str]:
    """The words before "County", and what is left without those that say what the table is."""
    words = words_of(caption).split()
    for end, word in enumerate(words):
        if word in ("county", "co", "parish", "borough"):
            yield from (" ".join(words[start : end + 1]) for start in range(end))
    yield " ".join(word for word in words if not ABOUT_THE_TABLE.fullmatch(word))


def _stored(part: Part, rows: pa.Table, folder: Path) -> Part:
    assert part.layout
    layout = LAYOUTS[part.layout]
    name = next((each for each in layout.state_columns if each in rows.column_names), None)
    states = pc.utf8_slice_codeunits(rows[name], 0, 2) if name else pa.nulls(len(rows), pa.string())
    rows = rows.append_column(STATE_FIPS, states)
    # Named by its content, so that builds of different states can share the folder.
    handle, unfinished = tempfile.mkstemp(dir=folder)
    os.close(handle)
    with parquet_writer(Path(unfinished), rows.column_names[1:]) as writer:
        writer.write_table(rows)
    content_hash = file_hash(Path(unfinished))
    target = Path(unfinished).replace(folder / f"{content_hash[:32]}.parquet")
    found = [] if layout.is_instruction else pc.unique(states).to_pylist()
    return replace(
        part,
        parquet=target.name,
        content_hash=content_hash,
        row_count=len(rows),
        states=sorted(state or "" for state in found),
    )

"""Land one file: each table in it becomes a Parquet file of text."""

import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path, PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc
from python_calamine import CalamineError

from cohortcast.errors import CohortcastError
from cohortcast.landing.facts import FACTS
from cohortcast.landing.facts.survey import Survey
from cohortcast.landing.files.archives import Claimed, Member, is_damaged_archive, members
from cohortcast.landing.files.decoding import text_blocks
from cohortcast.landing.layouts import LAYOUTS, UnsupportedError
from cohortcast.landing.own.drafting import land_own
from cohortcast.landing.own.names import Names
from cohortcast.landing.own.rows import OwnTable
from cohortcast.landing.own.verdicts import named_but_unread
from cohortcast.landing.parts import STATE_FIPS, Part, file_hash, parquet_writer
from cohortcast.landing.recognition import UNKNOWN, recognise
from cohortcast.landing.states import find_state
from cohortcast.landing.tables import delimited, fixed_width, workbooks
from cohortcast.landing.tables.cells import CellReader
from cohortcast.landing.tables.grid import Unread
from cohortcast.landing.tables.table import Table

__all__ = ["file_hash", "read_file", "sentence"]

DAMAGED = (EOFError, zlib.error, zipfile.BadZipFile, CalamineError, NotImplementedError)
ONE_STATE_NAME = r"(?:alldata|syasex|agesex|sub-est\w+)[-_](\d\d)\b|^([a-z]{2})\.\d{4}_\d{4}\."


def read_file(
    path: Path, label: str, folder: Path, wanted: Collection[str] | None, flag: str | None = None
) -> list[Part]:
    """Write the file's tables into `folder`. `label` names the file in messages.

    A fault in the file is raised. One in a user's table is among that part's problems.
    """
    parts: list[Part] = []
    place = ""
    try:
        for member in members(path):
            place = member.inner_path
            name, archive = (PurePosixPath(place).name, path.name) if place else (path.name, "")
            found: list[Part] = []
            for table in _tables(member, Names(name, flag=flag)):
                sheet = f" [{table.sheet}]" if table.sheet else ""
                place = member.inner_path + sheet
                target = folder / f"{len(parts) + len(found)}.parquet"
                found.append(_land(table, name + sheet, target, archive, wanted))
                found[-1].suffix, found[-1].sheet = place, table.sheet
            place = member.inner_path
            parts += _as_one_file(found, Names(name, flag=flag), place)
        if not any(part.layout for part in parts) and is_damaged_archive(path):
            raise zipfile.BadZipFile(f"it does not start as a {path.suffix} file does")
    except CohortcastError as error:
        raise CohortcastError(sentence(label + place, str(error))) from None
    except (*DAMAGED, OSError) as error:
        # With an error number it is the disk's fault; without, the content's.
        if isinstance(error, OSError) and error.errno not in (None, 22):
            raise
        raise CohortcastError(
            f"{label}{place}: it cannot be unpacked ({error}). The file is damaged or cut short."
        ) from None
    return parts or [Part(note="an empty archive")]


def sentence(name: str, cause: str) -> str:
    return f"{name}: {cause}{'' if cause.endswith('?') else '.'}"


def _as_one_file(found: list[Part], names: Names, inner_path: str) -> list[Part]:
    """A workbook of one sheet goes by its own name, and so does one in which nothing is known."""
    if any(part.layout or part.problems for part in found):
        if len(found) == 1:
            found[0].suffix = inner_path
        return found
    notes = {part.note for part in found}
    if refusal := named_but_unread(names, is_table=False):
        cause = "; ".join(filter(None, [*(notes - {UNKNOWN, "empty"}), refusal.cause]))
        return [Part(inner_path, problems=[cause])]
    return found if len(notes) > 1 else [Part(inner_path, note=next(iter(notes), UNKNOWN))]


def _tables(member: Member | Claimed, names: Names) -> Iterator[Table | Unread]:
    try:
        if isinstance(member, Claimed):
            yield from map(Table.of, member.reader.read(member.package))
        elif member.is_workbook:
            for sheet in workbooks.sheets(member.stream, names.file):
                if isinstance(sheet, Unread):
                    yield sheet
                else:
                    named = Names(names.file, sheet.sheet, names.flag, sheet.is_only_sheet)
                    yield from recognise([sheet], named)
        else:
            blocks = text_blocks(member.stream)
            start = next(blocks, "")
            _check_holds_data(start, names.file)
            if table := fixed_width.find_table(start, blocks):
                yield table
            else:
                yield from recognise(delimited.grids(start, blocks), names)
    except UnsupportedError as reason:
        yield Unread(str(reason))


def _check_holds_data(start: str, name: str) -> None:
    """A failed download leaves nothing, or a web page, under the name of a file that is needed."""
    if start.strip() and not start.lstrip().startswith("<"):
        return
    content = "a web page, not data" if start.strip() else "empty"
    patterns = filter(None, (layout.known_as for layout in LAYOUTS.values() if not layout.is_own))
    if ".htm" not in name and any(re.search(each, name, re.IGNORECASE) for each in patterns):
        raise CohortcastError(f"it is {content}: download it again")
    if not start.strip() and re.search(r"(?i)\.(csv|tsv|xlsx?|gz|zip)\b", name):
        raise CohortcastError("it is empty: save it again, or remove it")
    raise UnsupportedError(content)


def _land(
    table: Table | Unread, name: str, target: Path, archive: str, wanted: Collection[str] | None
) -> Part:
    if isinstance(table, Unread):
        return Part(problems=[table.cause]) if table.stops_build else Part(note=table.cause)
    if isinstance(table, OwnTable):
        return land_own(table, target)
    try:
        return _land_agency_table(Survey(table, name, target, archive), wanted)
    except UnsupportedError as reason:
        return Part(note=str(reason))


def _land_agency_table(survey: Survey, wanted: Collection[str] | None) -> Part:
    table, layout = survey.table, survey.table.header.layout
    part = Part(layout=layout.name, note=table.note)
    named_state = _state_in_name(survey.name)
    reader, states = CellReader(table), set()
    with parquet_writer(survey.parquet, [*table.header.fields, STATE_FIPS]) as writer:
        for batch in filter(len, table.batches):
            batch = reader.read(batch)
            batch = batch.append_column(STATE_FIPS, _states_of_rows(batch, table))
            states.update(pc.unique(batch[STATE_FIPS]).to_pylist())
            # The name and the first rows agree on a state that is not wanted: read no further.
            if (
                wanted is not None
                and states == {named_state}
                and named_state not in (*wanted, None)
            ):
                return Part(layout=layout.name, states=sorted(states))
            writer.write_table(batch)
            part.row_count += len(batch)
    if not part.row_count and not layout.is_instruction:
        raise CohortcastError("it has a header but no rows. The file may be cut short")
    part.facts = FACTS[layout.name](survey) if layout.name in FACTS else table.facts
    area = str(part.facts.get("area") or "")
    part.states = [] if layout.is_instruction else sorted({state or area[:2] for state in states})
    part.parquet, part.content_hash = survey.parquet.name, file_hash(survey.parquet)
    return part


def _state_in_name(name: str) -> str | None:
    found = re.search(ONE_STATE_NAME, name, re.IGNORECASE)
    return found and (found[1] or find_state(found[2]))


def _states_of_rows(batch: pa.Table, table: Table) -> pa.Array:
    """Null for a row that belongs to no one state."""
    header = table.header
    name = next((each for each in header.layout.state_columns if each in header.fields), None)
    if name is None:
        return pa.nulls(len(batch), pa.string())
    codes = pc.dictionary_encode(batch[name].combine_chunks())
    numbers = map(int, codes.dictionary.to_pylist())
    states = (code // 100_000 if name == "place_fips" else code // 1000 or code for code in numbers)
    return pa.array([f"{s:02d}" if s else None for s in states], pa.string()).take(codes.indices)

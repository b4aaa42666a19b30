"""Land one file: each table in it becomes a Parquet file of text."""

import hashlib
import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path, PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from python_calamine import CalamineError

from cohortcast.errors import CohortcastError
from cohortcast.landing.facts import FACTS
from cohortcast.landing.facts.survey import Facts, Survey
from cohortcast.landing.files.archives import Claimed, Member, is_damaged_archive, members
from cohortcast.landing.files.decoding import text_blocks
from cohortcast.landing.layouts import LAYOUTS, UnsupportedError
from cohortcast.landing.states import find_state
from cohortcast.landing.tables import delimited, fixed_width, workbooks
from cohortcast.landing.tables.cells import CellReader
from cohortcast.landing.tables.headers import heading_key
from cohortcast.landing.tables.table import ROW_NUMBER, Table

STATE_FIPS = "state_fips"
DAMAGED = (EOFError, zlib.error, zipfile.BadZipFile, CalamineError, NotImplementedError)
ONE_STATE_NAME = r"(?:alldata|syasex|agesex|sub-est\w+)[-_](\d\d)\b|^([a-z]{2})\.\d{4}_\d{4}\."


@dataclass
class Part:
    """One table of a file; or, with no layout, something in it that was skipped."""

    # Where it lies in an archive or a workbook; follows the file's name.
    suffix: str = ""
    layout: str | None = None
    note: str | None = None
    # The name of its Parquet file. None if it was passed over for holding another state.
    parquet: str | None = None
    content_hash: str | None = None
    row_count: int = 0
    # The empty code stands for national rows.
    states: list[str] = field(default_factory=list)
    facts: Facts = field(default_factory=dict)


def read_file(path: Path, label: str, folder: Path, wanted: Collection[str] | None) -> list[Part]:
    """Write the file's tables into `folder`. `label` names the file in messages."""
    parts: list[Part] = []
    place = ""
    try:
        for member in members(path):
            place = member.inner_path
            name, archive = (PurePosixPath(place).name, path.name) if place else (path.name, "")
            found: list[Part] = []
            try:
                for table in _tables(member, name):
                    sheet = f" [{table.sheet}]" if table.sheet else ""
                    place = member.inner_path + sheet
                    target = folder / f"{len(parts) + len(found)}.parquet"
                    survey = Survey(table, name + sheet, target, archive)
                    found.append(_land_table(survey, place, wanted))
            except UnsupportedError as reason:
                found.append(Part(note=str(reason)))
            if len(found) == 1:
                found[0].suffix = member.inner_path
            parts += found
        if not any(part.layout for part in parts) and is_damaged_archive(path):
            raise zipfile.BadZipFile(f"it does not start as a {path.suffix} file does")
    except CohortcastError as error:
        cause = str(error) if str(error).endswith("?") else f"{error}."
        raise CohortcastError(f"{label}{place}: {cause}") from None
    except (*DAMAGED, OSError) as error:
        # With an error number it is the disk's fault; without, the content's.
        if isinstance(error, OSError) and error.errno not in (None, 22):
            raise
        raise CohortcastError(
            f"{label}{place}: it cannot be unpacked ({error}). The file is damaged or cut short."
        ) from None
    return parts or [Part(note="an empty archive")]


def _tables(member: Member | Claimed, name: str) -> Iterator[Table]:
    tables: Iterator[Table]
    if isinstance(member, Claimed):
        tables = map(Table.of, member.reader.read(member.package))
    elif member.is_workbook:
        tables = workbooks.find_tables(member.stream, name)
    else:
        blocks = text_blocks(member.stream)
        start = next(blocks, "")
        _check_holds_data(start, name)
        fixed = fixed_width.find_table(start, blocks)
        tables = iter([fixed]) if fixed else delimited.find_tables(start, blocks, name)
    table = next(tables, None)
    if table is None:
        raise UnsupportedError("not a layout that cohortcast reads")
    return chain([table], tables)


def _check_holds_data(start: str, name: str) -> None:
    """A failed download leaves nothing, or a web page, under the name of a file that is needed."""
    if start.strip() and not start.lstrip().startswith("<"):
        return
    content = "a web page, not data" if start.strip() else "empty"
    patterns = filter(None, (layout.known_as for layout in LAYOUTS.values()))
    if ".htm" not in name and any(re.search(each, name, re.IGNORECASE) for each in patterns):
        raise CohortcastError(f"it is {content}: download it again")
    if not start.strip() and re.search(r"(?i)\.(csv|tsv|xlsx?|gz|zip)\b", name):
        raise CohortcastError("it is empty: save it again, or remove it")
    raise UnsupportedError(content)


def _land_table(survey: Survey, suffix: str, wanted: Collection[str] | None) -> Part:
    table, layout = survey.table, survey.table.header.layout
    part = Part(suffix, layout.name, table.note)
    named_state = None if layout.is_instruction else _state_in_name(survey.name)
    reader, states = CellReader(table), set()
    names = [*table.header.fields, STATE_FIPS]
    schema = pa.schema([(ROW_NUMBER, pa.int64()), *((name, pa.string()) for name in names)])
    with pq.ParquetWriter(
        survey.parquet,
        schema,
        use_dictionary=names,
        column_encoding={ROW_NUMBER: "DELTA_BINARY_PACKED"},
        write_statistics=[STATE_FIPS],
    ) as writer:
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
                return Part(suffix, layout.name, states=sorted(states))
            writer.write_table(batch)
            part.row_count += len(batch)
    if not part.row_count and not layout.is_instruction:
        raise CohortcastError("it has a header but no rows. The file may be cut short")
    try:
        part.facts = FACTS[layout.name](survey) if layout.name in FACTS else table.facts
    except UnsupportedError as reason:
        return Part(suffix, note=str(reason))
    area = str(part.facts.get("area") or "")
    part.states = [] if layout.is_instruction else sorted({state or area[:2] for state in states})
    if layout.is_own and (others := table.header.other_headings):
        part.note = f"columns not used: {', '.join(others)}"
    part.parquet, part.content_hash = survey.parquet.name, file_hash(survey.parquet)
    return part


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _state_in_name(name: str) -> str | None:
    found = re.search(ONE_STATE_NAME, name, re.IGNORECASE)
    return found and (found[1] or find_state(found[2]))


def _states_of_rows(batch: pa.Table, table: Table) -> pa.Array:
    """Null for a row that belongs to no one state."""
    header = table.header
    name = next((each for each in header.layout.state_columns if each in header.fields), None)
    if name is None:
        return pa.nulls(len(batch), pa.string())
    heading = header.fields[name].heading
    codes = pc.dictionary_encode(batch[name].combine_chunks())
    states = []
    for index, code in enumerate(map(int, codes.dictionary.to_pylist())):
        if name == "geoid" and code < 1000 and (code > 99 or "county" in heading_key(heading)):
            row = batch[ROW_NUMBER][pc.index(codes.indices, index).as_py()]
            raise CohortcastError(
                f"row {row}, column {heading}: {code} is not a county's code of five digits. "
                "A state's code of two digits goes in a column named geoid"
            )
        state = code // 100_000 if name == "place_fips" else code // 1000 or code
        states.append(f"{state:02d}" if state else None)
    return pa.array(states, pa.string()).take(codes.indices)

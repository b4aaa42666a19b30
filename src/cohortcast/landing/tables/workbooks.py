"""Read the sheets of an Excel workbook."""

import re
import zipfile
from collections.abc import Iterator
from itertools import chain, islice
from typing import IO

import pyarrow as pa
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import GRID_READERS
from cohortcast.landing.tables.headers import ROWS_SEARCHED, accept, best_header
from cohortcast.landing.tables.table import Table

# A sheet is held as a full rectangle, so one stray cell far from the table can fill the memory.
MAX_CELLS = 30_000_000
ROWS_IN_BATCH = 50_000


def find_tables(stream: IO[bytes], name: str) -> Iterator[Table]:
    _check_extent(stream)
    stream.seek(0)
    try:
        workbook = CalamineWorkbook.from_filelike(stream)
    except CalamineError:
        # Word documents and Windows thumbnails start just as workbooks do.
        if ".xls" in name.lower():
            raise
        return
    for sheet_name in workbook.sheet_names:
        rows = _rows(workbook.get_sheet_by_name(sheet_name))
        first_rows = list(islice(rows, ROWS_SEARCHED))
        grid = [cells for _, cells in first_rows]
        if reader := next((each for each in GRID_READERS if grid and each.takes(grid)), None):
            for found in reader.read(name, chain(first_rows, rows)):
                yield Table.of(found, sheet_name)
            continue
        header = best_header(grid)
        if header and accept(header, name, header.title.splitlines()):
            table = Table(header, sheet=sheet_name)
            table.batches = _batches(table, chain(first_rows[header.row_index + 1 :], rows))
            yield table


def _rows(sheet: CalamineSheet) -> Iterator[tuple[int, list[str]]]:
    if sheet.start is not None:
        for number, values in enumerate(sheet.iter_rows(), 1):
            yield number, list(map(_text, values))


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value)


def _batches(table: Table, rows: Iterator[tuple[int, list[str]]]) -> Iterator[pa.Table]:
    while some := list(islice(rows, ROWS_IN_BATCH)):
        yield table.batch(some)


def _check_extent(stream: IO[bytes]) -> None:
    if not zipfile.is_zipfile(stream):
        return
    with zipfile.ZipFile(stream) as archive:
        for part in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", part):
                _check_sheet(archive.read(part))


def _check_sheet(xml: bytes) -> None:
    letters = set(re.findall(rb' r="([A-Z]{1,3})\d', xml))
    rows = max(map(int, re.findall(rb'<row r="(\d{1,9})"[^>]*[^/]>', xml)), default=0)
    columns = max(map(_column_number, letters), default=0)
    if rows * columns > MAX_CELLS:
        raise CohortcastError(
            f"a sheet spans {rows:,} rows and {columns:,} columns, past the limit of "
            f"{MAX_CELLS:,} cells: clear the cells outside the table, or save it as CSV"
        )


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1]))

"""Read the sheets of an Excel workbook."""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, time
from itertools import chain, islice
from typing import IO

import pyarrow as pa
from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import UnsupportedError
from cohortcast.landing.layouts.readers import NumberedRow
from cohortcast.landing.tables.error_cells import SheetErrors, column_number, error_cells
from cohortcast.landing.tables.grid import Grid, Unread
from cohortcast.landing.tables.headers import ROWS_SEARCHED
from cohortcast.landing.tables.old_excel import check_columns
from cohortcast.landing.tables.table import Table

# A sheet is held as a full rectangle, so one stray cell far from the table can fill the memory.
MAX_CELLS = 30_000_000
ROWS_IN_BATCH = 50_000
# The end of the title that our own exports have.
EXPORT_MARK = b"made with cohortcast</dc:title>"
UNSEEN_ERRORS = "in this format an error cell looks like an empty one: save the workbook as xlsx"


def sheets(stream: IO[bytes], name: str) -> Iterator[Grid | Unread]:
    _check_package(stream)
    stream.seek(0)
    try:
        workbook = CalamineWorkbook.from_filelike(stream)
    except CalamineError:
        # Word documents and Windows thumbnails start just as workbooks do.
        if ".xls" in name.lower():
            raise
        return
    errors = error_cells(stream)
    for about in workbook.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            yield Unread("a hidden sheet: unhide it to have it read", about.name)
        elif about.typ != SheetTypeEnum.WorkSheet:
            yield Unread("a chart or macro sheet", about.name)
        else:
            in_sheet = None if errors is None else errors.get(about.name, {})
            grid = _grid(workbook.get_sheet_by_name(about.name), in_sheet)
            yield replace(grid, is_only_sheet=len(workbook.sheet_names) == 1)


def _grid(sheet: CalamineSheet, errors: SheetErrors | None) -> Grid:
    rows = _rows(sheet, errors or {})
    first = list(islice(rows, ROWS_SEARCHED))

    def batches(table: Table) -> Iterator[pa.Table]:
        data = chain(first[table.header.row_index + 1 :], rows)
        if table.header.layout.is_own:
            data = _with_merged_cells_filled(data, sheet)
        while some := list(islice(data, ROWS_IN_BATCH)):
            yield table.batch(some)

    hazard = UNSEEN_ERRORS if errors is None else None
    first_rows = [cells for _, cells in first]
    return Grid(first_rows, lambda: chain(first, rows), batches, None, sheet.name, hazard)


def _rows(sheet: CalamineSheet, errors: SheetErrors) -> Iterator[NumberedRow]:
    if sheet.end is None:
        return
    last_column = sheet.end[1]
    width = 1 + max([last_column, *(max(cells) for cells in errors.values())])
    for index, values in enumerate(sheet.iter_rows()):
        cells = [""] * (last_column + 1 - len(values)) + list(map(_text, values))
        cells += [""] * (width - len(cells))
        for column, error in errors.get(index, {}).items():
            cells[column] = error
        yield index + 1, cells


def _with_merged_cells_filled(
    rows: Iterator[NumberedRow], sheet: CalamineSheet
) -> "chain[NumberedRow]":
    """A cell that is merged down over several rows belongs to each of them."""
    last_rows = {first: last[0] for first, last in sheet.merged_cell_ranges or ()}
    running: dict[int, tuple[int, str]] = {}

    def filled(row: NumberedRow) -> NumberedRow:
        index, cells = row[0] - 1, row[1]
        for column, cell in enumerate(cells if last_rows and any(cells) else ()):
            if (index, column) in last_rows:
                running[column] = last_rows[index, column], cell
            elif column in running and index <= running[column][0]:
                cells[column] = running[column][1]
        return row

    return chain(map(filled, rows))


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value)


def _check_package(stream: IO[bytes]) -> None:
    if not zipfile.is_zipfile(stream):
        stream.seek(0)
        check_columns(stream.read())
        return
    with zipfile.ZipFile(stream) as archive:
        for part in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", part):
                _check_extent(archive.read(part))
            elif part == "docProps/core.xml" and EXPORT_MARK in archive.read(part):
                raise UnsupportedError("a workbook that cohortcast exported")


def _check_extent(xml: bytes) -> None:
    letters = set(re.findall(rb' r="([A-Z]{1,3})\d', xml))
    rows = max(map(int, re.findall(rb'<row r="(\d{1,9})"[^>]*[^/]>', xml)), default=0)
    columns = max(map(column_number, map(bytes.decode, letters)), default=0)
    if rows * columns > MAX_CELLS:
        raise CohortcastError(
            f"a sheet spans {rows:,} rows and {columns:,} columns, past the limit of "
            f"{MAX_CELLS:,} cells: clear the cells outside the table, or save it as CSV"
        )

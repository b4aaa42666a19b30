"""Write and format the Excel workbook."""

import textwrap
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from cohortcast.aside import folder_beside
from cohortcast.errors import CohortcastError
from cohortcast.export.notes import TITLE, Notes
from cohortcast.export.sheets import PEOPLE, Sheet

EXCEL_ROWS = 1_048_576
EXCEL_CHARACTERS = 32_767
TOO_LONG = "(too long for a cell: export this table as CSV or Parquet)"
MOST_LINES = 20
# Row 1 says what the sheet holds and row 2 has the headings.
FIRST_DATA_ROW = 2
WIDEST_COLUMN = 70
NOTES_WIDTH = 95
FONT_SIZE = 11
LINE_HEIGHT = 15
# The leading columns that say what a row is about stay in view while the rest scroll.
KEY_HEADINGS = {"Level", "Code", "Area", "Place", "Scenario", "Year", "Sex", "Model", "File"}

NAVY = "#1F3A5F"
HEADING: dict[str, object] = {
    "bold": True,
    "font_color": "white",
    "bg_color": NAVY,
    "text_wrap": True,
    "valign": "top",
}
WARNING = {"bold": True, "font_color": "#B3261E"}
NUMBER: dict[str, object] = {"align": "right", "valign": "top"}
TEXT: dict[str, object] = {"align": "left", "valign": "top", "indent": 1}
WRAPPED: dict[str, object] = {"text_wrap": True, "valign": "top"}


@dataclass(frozen=True)
class Column:
    width: int
    style: dict[str, object]
    is_wrapped: bool = False


def write_workbook(
    connection: DuckDBPyConnection, sheets: list[Sheet], about: Notes, out: Path
) -> None:
    filled = [sheet for sheet in sheets if _count_rows(connection, sheet) or sheet.is_table]
    with new_workbook(out, about) as book:
        _write_notes(book, about, filled)
        for sheet in filled:
            _write_sheet(book, sheet, connection.sql(sheet.query).to_arrow_table(), about.warning)


@contextmanager
def new_workbook(out: Path, about: Notes) -> Iterator[Workbook]:
    """It takes the place of `out` only once it is whole."""
    with folder_beside(out) as aside:
        options = {"constant_memory": True, "tmpdir": aside, "nan_inf_to_errors": True}
        book = Workbook(aside / out.name, options)
        book.set_properties({"title": TITLE, "comments": about.warning})
        yield book
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        (aside / out.name).replace(out)


def _count_rows(connection: DuckDBPyConnection, sheet: Sheet) -> int:
    [(rows,)] = connection.sql(f"select count(*) from ({sheet.query})").fetchall()
    check_fits(sheet.name, rows + FIRST_DATA_ROW)
    return int(rows)


def check_fits(sheet: str, rows: int) -> None:
    if rows > EXCEL_ROWS:
        raise CohortcastError(
            f"The sheet {sheet} needs {rows:,} rows, and Excel holds {EXCEL_ROWS:,}. "
            "Narrow it with --area or --scenario, or use --format csv or parquet."
        )


def _write_notes(book: Workbook, about: Notes, sheets: list[Sheet]) -> None:
    page = _add_page(book, "Notes", about.warning)
    page.hide_gridlines(2)
    page.set_column(0, 0, 26, book.add_format({"bold": True, "valign": "top"}))
    page.set_column(1, 1, NOTES_WIDTH, book.add_format(WRAPPED))
    page.write(0, 0, TITLE, book.add_format({"bold": True, "font_size": 16, "font_color": NAVY}))
    page.write(1, 0, about.warning, book.add_format(WARNING))
    for row, (label, text) in enumerate(about.facts.items(), start=3):
        page.set_row(row, text_height(text, NOTES_WIDTH))
        page.write_string(row, 0, label)
        write_text(page, row, 1, text)

    contents = len(about.facts) + 4
    page.write_row(contents, 0, ("Sheet", "What it holds"), book.add_format(HEADING))
    link = book.add_format({"font_color": NAVY, "underline": True, "valign": "top"})
    for row, sheet in enumerate(sheets, start=contents + 1):
        page.set_row(row, text_height(sheet.description, NOTES_WIDTH))
        page.write_url(row, 0, f"internal:'{sheet.name}'!A1", link, sheet.name)
        page.write_string(row, 1, sheet.description)


def _write_sheet(book: Workbook, sheet: Sheet, table: pa.Table, warning: str) -> None:
    table = table if sheet.is_table else _tidied(sheet, table)
    headings = table.column_names
    columns = [_column(sheet, heading, table[heading]) for heading in headings]
    page = _add_page(book, sheet.name, warning)
    page.repeat_rows(0, 1)
    for number, column in enumerate(columns):
        page.set_column(number, number, column.width, book.add_format(column.style))

    caption = book.add_format(WARNING if warning else {"italic": True})
    page.write(0, 0, f"{warning} {sheet.description}".strip(), caption)
    height = max(text_height(h, c.width) for h, c in zip(headings, columns, strict=True))
    # One line more, so that the filter buttons cover no heading.
    page.set_row(1, height + LINE_HEIGHT)
    for number, (heading, column) in enumerate(zip(headings, columns, strict=True)):
        page.write_string(1, number, heading, book.add_format(column.style | HEADING))
    keys = next((n for n, heading in enumerate(headings) if heading not in KEY_HEADINGS), 0)
    page.freeze_panes(FIRST_DATA_ROW, keys)
    page.autofilter(1, 0, len(table) + 1, len(headings) - 1)
    _write_rows(page, table, [n for n, column in enumerate(columns) if column.is_wrapped])


def _tidied(sheet: Sheet, table: pa.Table) -> pa.Table:
    """Without empty columns, nor digits past a hundredth of a person, which double the file."""
    return pa.table(
        {
            heading: pc.round(values, 2)
            if pa.types.is_floating(values.type) and sheet.number_format(heading) == PEOPLE
            else values
            for heading, values in zip(table.column_names, table.columns, strict=True)
            if values.null_count < len(table)
        }
    )


def _write_rows(page: Worksheet, table: pa.Table, wrapped: list[int]) -> None:
    writers = [_writer(page, kind) for kind in table.schema.types]
    row = FIRST_DATA_ROW
    for batch in table.to_batches(10_000):
        for values in zip(*(column.to_pylist() for column in batch.columns), strict=True):
            if wrapped:
                page.set_row(row, max(text_height(values[n] or "", WIDEST_COLUMN) for n in wrapped))
            for number, value in enumerate(values):
                if value is not None:
                    writers[number](row, number, value)
            row += 1


def _writer(page: Worksheet, kind: pa.DataType) -> Callable[[int, int, Any], object]:
    """By the column's type, never by a value's looks: a place named =1+1 is not a formula."""
    if pa.types.is_boolean(kind):
        return page.write_boolean
    if pa.types.is_integer(kind) or pa.types.is_floating(kind):
        return page.write_number
    return lambda row, column, value: write_text(page, row, column, str(value))


def write_text(page: Worksheet, row: int, column: int, text: str, *style: Format) -> None:
    if len(text) > EXCEL_CHARACTERS:
        page.write_string(row, column, TOO_LONG, *style)
    elif text.startswith("<r>"):
        # XlsxWriter would take it for its own markup, unless it comes in pieces.
        page.write_rich_string(row, column, *text.partition("r"), *style)
    else:
        page.write_string(row, column, text, *style)


def _column(sheet: Sheet, heading: str, values: pa.ChunkedArray) -> Column:
    longest_word = max(map(len, heading.replace("-", "- ").split())) + 3
    # Counts are 64 bits wide; years and ages, which take no comma, are 32.
    if pa.types.is_floating(values.type) or pa.types.is_int64(values.type):
        return Column(max(12, longest_word), NUMBER | {"num_format": sheet.number_format(heading)})
    if pa.types.is_string(values.type):
        width = max(longest_word, (pc.max(pc.utf8_length(values)).as_py() or 0) + 3)
        if width > WIDEST_COLUMN:
            return Column(WIDEST_COLUMN, TEXT | WRAPPED, is_wrapped=True)
        return Column(width, TEXT)
    return Column(max(8, longest_word), NUMBER)


def text_height(text: str, width: int, font_size: int = FONT_SIZE) -> float:
    """Not every spreadsheet program fits a row to its wrapped text."""
    scale = font_size / FONT_SIZE
    lines = textwrap.wrap(text[: MOST_LINES * width], int(width / scale) - 2)
    return LINE_HEIGHT * scale * min(max(len(lines), 1), MOST_LINES) + 2


def _add_page(book: Workbook, name: str, warning: str) -> Worksheet:
    page = book.add_worksheet(name)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    page.set_footer(f"&L&A&C{warning}&RPage &P of &N")
    return page

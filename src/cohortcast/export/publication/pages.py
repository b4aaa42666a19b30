"""Lay out one sheet of the publication, for the screen and for paper."""

import math
from functools import cache

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from cohortcast.export.publication.topics import TopicTable
from cohortcast.export.sheets import PEOPLE
from cohortcast.export.workbook import HEADING, NAVY, WARNING, check_fits, text_height, write_text

# The title, the note and the source stand above.
HEADING_ROW = 3
WIDEST_LABEL = 44
# So many years fit across a printed page at a size that can be read.
YEARS_A_PAGE = 9
# The title and the notes need this much room over the labels.
SHORTEST_NOTE_WIDTH = 52
LETTER_PAPER = 1


def write_page(book: Workbook, name: str, table: TopicTable, source: str, warning: str) -> None:
    check_fits(name, HEADING_ROW + 1 + len(table.rows))
    page = book.add_worksheet(name)
    keys = len(table.headings)
    widths = _label_widths(table)
    for column, width in enumerate(widths):
        page.set_column(column, column, width)
    # A state's figures are bold, and so wider than their count of characters.
    longest = max(len(f"{figure or 0:,}") for _, _, figures in table.rows for figure in figures)
    page.set_column(keys, keys + len(table.years) - 1, max(1.15 * longest + 1.5, 8))

    title = {"bold": True, "font_size": 14, "font_color": NAVY} | (WARNING if warning else {})
    lines = [(f"{warning} {table.title}".strip(), title), (table.note, {}), (source, {})]
    _write_head(book, page, lines, widths)
    for column, heading in enumerate(table.headings):
        page.write_string(HEADING_ROW, column, heading, book.add_format(HEADING))
    page.write_row(HEADING_ROW, keys, table.years, book.add_format(HEADING | {"align": "right"}))
    _write_rows(book, page, table)

    page.hide_gridlines(2)
    page.freeze_panes(HEADING_ROW + 1, keys)
    page.ignore_errors({"number_stored_as_text": "A:F"})
    _set_up_printing(page, table, warning)


def _label_widths(table: TopicTable) -> list[int]:
    columns = zip(table.headings, *(labels for _, labels, _ in table.rows), strict=True)
    widths = [min(max(map(len, column)), WIDEST_LABEL) + 2 for column in columns]
    widths[0] += max(SHORTEST_NOTE_WIDTH - sum(widths), 0)
    return widths


def _write_head(
    book: Workbook, page: Worksheet, lines: list[tuple[str, dict[str, object]]], widths: list[int]
) -> None:
    """Over the labels only, so that it stays in view and is printed whole on every page."""
    for row, (text, style) in enumerate(lines):
        cell = book.add_format({"text_wrap": True, "valign": "top", "font_size": 9} | style)
        page.set_row(row, text_height(text, sum(widths), cell.font_size))
        page.merge_range(row, 0, row, len(widths) - 1, "", cell)
        page.write_string(row, 0, text, cell)


def _write_rows(book: Workbook, page: Worksheet, table: TopicTable) -> None:
    @cache
    def style(is_figure: bool, is_state: bool, is_first: bool) -> Format:
        kind: dict[str, object] = {"num_format": PEOPLE} if is_figure else {"shrink": True}
        rule = {"top": 1, "top_color": "#C5CCD6"} if is_first else {}
        return book.add_format(kind | rule | {"bold": is_state})

    last_area = None
    for row, (area, labels, figures) in enumerate(table.rows, start=HEADING_ROW + 1):
        looks = (area.startswith("state:"), area != last_area)
        for column, label in enumerate(labels):
            write_text(page, row, column, label, style(False, *looks))
        page.write_row(row, len(labels), figures, style(True, *looks))
        last_area = area


def _set_up_printing(page: Worksheet, table: TopicTable, warning: str) -> None:
    keys, years = len(table.headings), len(table.years)
    pages_across = math.ceil(years / YEARS_A_PAGE)
    page.set_landscape()
    page.set_paper(LETTER_PAPER)
    page.set_margins(left=0.5, right=0.5, top=0.5, bottom=0.7)
    page.print_area(0, 0, HEADING_ROW + len(table.rows), keys + years - 1)
    page.repeat_rows(0, HEADING_ROW)
    page.repeat_columns(0, keys - 1)
    page.fit_to_pages(pages_across, 0)
    page.print_across()
    page.set_footer(f"&L&A&C{warning}&RPage &P of &N")

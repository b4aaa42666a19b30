"""Find the cells of a workbook that hold an error, which calamine shows as empty."""

import io
import re
import struct
import zipfile
from typing import IO
from xml.etree import ElementTree

import xlrd

from cohortcast.landing.tables.spelling import NOT_WORKED_OUT

# By row and then by column, each counted from 0.
SheetErrors = dict[int, dict[int, str]]

MAY_HOLD_ERRORS = re.compile(rb"""t=["']e["']|<(\w+:)?f[ >/]""")
UNREADABLE = (
    *(KeyError, ValueError, IndexError, AssertionError, struct.error, ElementTree.ParseError),
    *(xlrd.XLRDError, xlrd.compdoc.CompDocError),
)


def error_cells(stream: IO[bytes]) -> dict[str, SheetErrors] | None:
    """By sheet. None for a workbook in which they cannot be seen."""
    stream.seek(0)
    is_zip = stream.read(2) == b"PK"
    stream.seek(0)
    try:
        return _in_xlsx(stream) if is_zip else _in_xls(stream)
    except UNREADABLE:
        return None


def column_number(letters: str) -> int:
    """A is 1."""
    return sum((ord(each) - ord("A") + 1) * 26**place for place, each in enumerate(letters[::-1]))


def _in_xlsx(stream: IO[bytes]) -> dict[str, SheetErrors]:
    with zipfile.ZipFile(stream) as archive:
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        found = {}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(
            ".//{*}sheet"
        ):
            [target] = (targets[v] for name, v in sheet.attrib.items() if name.endswith("}id"))
            xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
            found[sheet.attrib["name"]] = _in_sheet(xml) if MAY_HOLD_ERRORS.search(xml) else {}
        return found


def _in_sheet(xml: bytes) -> SheetErrors:
    errors: SheetErrors = {}
    index = -1
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if row.tag.endswith("}row"):
            index, column = int(row.get("r", index + 2)) - 1, -1
            for cell in row:
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_number(letters) - 1 if letters else column + 1
                if error := _error(cell):
                    errors.setdefault(index, {})[column] = error
            row.clear()
    return errors


def _error(cell: ElementTree.Element) -> str | None:
    value = cell.findtext("{*}v")
    if cell.get("t") == "e":
        return value or "#N/A"
    # A program that writes formulas may leave them to be worked out when the file is opened.
    if cell.find("{*}f") is not None and not value and cell.get("t") not in ("str", "inlineStr"):
        return NOT_WORKED_OUT
    return None


def _in_xls(stream: IO[bytes]) -> dict[str, SheetErrors]:
    found: dict[str, SheetErrors] = {}
    for sheet in xlrd.open_workbook(file_contents=stream.read(), logfile=io.StringIO()).sheets():
        errors = found.setdefault(sheet.name, {})
        for index in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(index)):
                if kind == xlrd.XL_CELL_ERROR:
                    code = sheet.cell_value(index, column)
                    errors.setdefault(index, {})[column] = xlrd.error_text_from_code[code]
    return found

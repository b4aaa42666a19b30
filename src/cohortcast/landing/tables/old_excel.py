"""Look over a workbook in Excel's format of 1997 before it is opened."""

import io
import struct
from contextlib import suppress

from xlrd.compdoc import CompDoc

from cohortcast.errors import CohortcastError
from cohortcast.landing.tables.error_cells import UNREADABLE

MAX_COLUMNS = 256
# The kinds of record that start with a cell's row and column.
CELLS = (0x006, 0x0BD, 0x0D6, 0x0FD, 0x203, 0x204, 0x205, 0x27E)
# What follows is encrypted.
PASSWORD = 0x02F


def check_columns(content: bytes) -> None:
    """A sheet is held as a full rectangle, so one damaged column number could take gigabytes."""
    # Whatever else is wrong with the file is for the reader to say.
    with suppress(*UNREADABLE):
        records = CompDoc(content, logfile=io.StringIO()).get_named_stream("Workbook") or b""
        at = 0
        while at < len(records):
            kind, size, _, column = struct.unpack_from("<4H", records, at)
            if kind == PASSWORD:
                return
            if kind in CELLS and column >= MAX_COLUMNS:
                raise CohortcastError("a cell lies past the last column. The file is damaged")
            at += 4 + size

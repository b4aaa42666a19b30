"""A workbook of one sheet in Excel's format of 1997, which no library of ours writes."""

import struct

SECTOR = 512
# A shorter stream would belong in a second allocation table.
SHORTEST_STREAM = 4096
FREE, END, TABLE = -1, -2, -3
NOT_AVAILABLE = "#N/A"


def old_workbook(rows):
    def start(kind):
        return _record(0x809, "<4H2I", 0x600, kind, 0, 1997, 0, 0)

    def book(sheet_at):
        name = _record(0x85, "<IHBB6s", sheet_at, 0, 6, 0, b"Sheet1")
        return start(0x05) + _record(0x42, "<H", 1200) + name + _record(0x0A, "")

    cells = (
        _cell(row, column, value)
        for row, values in enumerate(rows)
        for column, value in enumerate(values)
    )
    return _container(book(len(book(0))) + start(0x10) + b"".join(cells) + _record(0x0A, ""))


def _record(kind, layout, *values):
    body = struct.pack(layout, *values)
    return struct.pack("<HH", kind, len(body)) + body


def _cell(row, column, value):
    if value == NOT_AVAILABLE:
        return _record(0x205, "<3HBB", row, column, 0, 0x2A, 1)
    if isinstance(value, str):
        return _record(0x204, f"<4HB{len(value)}s", row, column, 0, len(value), 0, value.encode())
    return _record(0x203, "<3Hd", row, column, 0, value)


def _container(stream):
    """The header, the allocation table, the directory and then the stream."""
    sectors = max(SHORTEST_STREAM, len(stream) + SECTOR) // SECTOR
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x9i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, SHORTEST_STREAM, END, 0, END, 0, 0
    )
    chain = [TABLE, END, *range(3, sectors + 2), END]
    directory = _entry("Root Entry", 5, 1, END, 0) + _entry(
        "Workbook", 2, FREE, 2, sectors * SECTOR
    )
    return (
        header.ljust(SECTOR, b"\xff")
        + struct.pack(f"<{len(chain)}i", *chain).ljust(SECTOR, b"\xff")
        + directory.ljust(SECTOR, b"\0")
        + stream.ljust(sectors * SECTOR, b"\0")
    )


def _entry(name, kind, child, first_sector, size):
    about = (2 * len(name) + 2, kind, 1, FREE, FREE, child, first_sector, size)
    return struct.pack("<64sHBB3i36xiQ", name.encode("utf-16-le"), *about)

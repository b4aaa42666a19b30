"""Decode a stream into blocks of whole lines, whatever its encoding and line ends."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import IO

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import UnsupportedError

# The first block is small because it is all that is read of a file that is skipped.
FIRST_BLOCK_CHARACTERS = 1 << 16
BLOCK_CHARACTERS = 1 << 23
MAX_LINE_CHARACTERS = 1 << 20
MAX_LINES_IN_CELL = 100

BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
UNDECODED = "\N{REPLACEMENT CHARACTER}" * 3


def text_blocks(stream: IO[bytes]) -> Iterator[str]:
    """Every line of every block ends in a line feed, and no quoted cell spans two blocks."""
    assert isinstance(stream, io.BufferedReader)
    text = io.TextIOWrapper(stream, _encoding(stream.peek(64)[:64]), errors="cohortcast_western")
    text._CHUNK_SIZE = FIRST_BLOCK_CHARACTERS  # type: ignore[attr-defined]
    block = text.read(FIRST_BLOCK_CHARACTERS)
    if block.count("\0") > max(8, len(block) // 20) or (
        len(block) == FIRST_BLOCK_CHARACTERS and "\n" not in block
    ):
        raise UnsupportedError("not a table")
    while block:
        yield _finish(block, text)
        block = text.read(BLOCK_CHARACTERS)


def _finish(block: str, text: io.TextIOWrapper) -> str:
    lines = [block, _line(text)]
    quotes = sum(line.count('"') for line in lines if '"' in line)
    while quotes % 2 and lines[-1] and len(lines) < MAX_LINES_IN_CELL:
        lines.append(_line(text))
        quotes += lines[-1].count('"')
    # Old DOS programs end a file with Ctrl-Z.
    block = "".join(lines).rstrip("\x1a")
    return block if block.endswith("\n") else block + "\n"


def _line(text: io.TextIOWrapper) -> str:
    line = text.readline(MAX_LINE_CHARACTERS)
    if len(line) == MAX_LINE_CHARACTERS:
        raise CohortcastError(f"it has a line of over {MAX_LINE_CHARACTERS:,} characters")
    return line


def _encoding(start: bytes) -> str:
    for mark, encoding in BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    if re.fullmatch(rb"([^\0]\0){4,}", start):
        return "utf-16-le"
    if re.fullmatch(rb"(\0[^\0]){4,}", start):
        return "utf-16-be"
    return "utf-8-sig"


def _western(error: UnicodeError) -> tuple[str, int]:
    """Read a byte that is not UTF-8 as Windows-1252, which covers the Bureau's Latin-1.

    Western text has accents singly or in pairs. A longer run is some other code page, and is
    marked so that a cell holding it is refused.
    """
    assert isinstance(error, UnicodeDecodeError)
    run = re.match(rb"[\x80-\xff]{3,}", error.object[error.start : error.start + 200])
    if run or error.encoding != "utf-8":
        return UNDECODED, error.start + run.end() if run else error.end
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("cohortcast_western", _western)

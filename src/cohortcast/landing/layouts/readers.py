"""How a subject offers a reader for a file that is not one plain table.

A reader raises UnsupportedError to have the file skipped with a note, and CohortcastError to stop
the build. Neither message needs the file's name.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Protocol

import pyarrow as pa

NumberedRow = tuple[int, list[str]]


@dataclass(frozen=True)
class Rows:
    """One table of a layout. Its cells are then checked like those of any other."""

    layout: str
    # Named as the layout's columns, of any type. A column row_number is used in messages.
    table: pa.Table
    # A value for each of the layout's facts.
    facts: dict[str, str | int | bool | None] = field(default_factory=dict)
    note: str | None = None


class Package(Protocol):
    """The files of one zip, or one file by itself. Reading them counts against the size limits."""

    # In order of name, with their folders inside the zip.
    names: list[str]

    def start(self, name: str) -> bytes:
        """The first few thousand bytes."""

    def open(self, name: str) -> IO[bytes]:
        """A stream that can be read once."""

    def read(self, name: str) -> bytes:
        """All of it, up to the limit for what is held in memory."""

    def on_disk(self, name: str) -> AbstractContextManager[Path]:
        """The file itself, or an unpacked copy that is removed afterwards."""


@dataclass(frozen=True)
class FileReader:
    """Offered every zip, and then every file that is left, before it is tried as a table."""

    # The names of the files that it will read together; none if the package is not its kind.
    takes: Callable[[Package], Collection[str]]
    read: Callable[[Package], Iterable[Rows]]


@dataclass(frozen=True)
class GridReader:
    """Offered the first rows of every delimited file and sheet, before a header is looked for."""

    takes: Callable[[Sequence[list[str]]], bool]
    # Given the file's name, and every row from the first.
    read: Callable[[str, Iterator[NumberedRow]], Iterable[Rows]]


Reader = FileReader | GridReader

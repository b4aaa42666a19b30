"""Open a plain, gzipped or zipped file, within limits on its size."""

import gzip
import io
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Any

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import FILE_READERS
from cohortcast.landing.layouts.readers import FileReader, Package

MB = 1_000_000
MAX_FILE_BYTES = 4_000 * MB
MAX_UNPACKED_BYTES = 8_000 * MB
# A workbook, or an archive inside another, is held in memory whole.
MAX_IN_MEMORY_BYTES = 500 * MB
# Real files unpack to at most 20 times their size. A small file may pass this harmlessly.
MAX_RATIO = 200
ALWAYS_ALLOWED_BYTES = 5 * MB
MAX_MEMBERS = 10_000
MAX_NESTING = 3
START_BYTES = 4096

GZIP = b"\x1f\x8b"
ZIP = b"PK\x03\x04"
EMPTY_ZIP = b"PK\x05\x06"
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
# Any Office document has the first. It is tried as a workbook, and not read as an archive.
WORKBOOK_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "xl/workbook.bin"}


@dataclass(frozen=True)
class Member:
    """The unpacked content of a file, or of one file in an archive."""

    inner_path: str
    stream: IO[bytes]
    is_workbook: bool


@dataclass(frozen=True)
class Claimed:
    """Files that a reader has taken."""

    inner_path: str
    reader: FileReader
    package: Package


def check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise CohortcastError(
            f"it is {size // MB:,} MB, and the limit is {MAX_FILE_BYTES // MB:,} MB for one file"
        )


def members(path: Path) -> Iterator[Member | Claimed]:
    """Each stream is good until the next member is asked for."""
    with path.open("rb") as file:
        yield from _unpack(file, "", _Meter(file, path), depth=0)


def is_damaged_archive(path: Path) -> bool:
    """Named as an archive or a workbook, but neither by its first bytes."""
    with path.open("rb") as file:
        is_packed = file.read(4).startswith((GZIP, ZIP, EMPTY_ZIP, OLD_EXCEL))
    return path.suffix.lower() in (".gz", ".zip", ".xlsx") and not is_packed


def is_hidden(name: str) -> bool:
    """Left by an operating system, an open spreadsheet or an unfinished download."""
    return name.startswith((".", "~$", "__MACOSX")) or name.endswith((".crdownload", ".part"))


class _Meter:
    """Counts what one file unpacks to. Gzip does not state a size that can be relied on."""

    def __init__(self, file: IO[bytes], path: Path) -> None:
        self.file = file
        self.path = path
        self.size = path.stat().st_size
        self.packed = 0
        self.unpacked = 0

    def count(self, size: int) -> None:
        self.packed = max(self.packed, self.file.tell())
        self.unpacked += size
        _check_unpacked(self.unpacked, self.packed)


class _Metered(io.RawIOBase):
    def __init__(self, stream: io.BufferedIOBase | IO[bytes], meter: _Meter) -> None:
        self.stream = stream
        self.meter = meter

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self.stream.read(min(len(buffer), MB))
        self.meter.count(len(data))
        buffer[: len(data)] = data
        return len(data)


def _unpack(
    stream: "io.BufferedReader[Any]", inner_path: str, meter: _Meter, depth: int
) -> Iterator[Member | Claimed]:
    if depth > MAX_NESTING:
        raise CohortcastError(f"it holds archives more than {MAX_NESTING} deep: unpack it first")
    start = stream.peek(4)
    if start.startswith(GZIP):
        unpacked = io.BufferedReader(_Metered(gzip.GzipFile(fileobj=stream), meter))
        yield from _unpack(unpacked, inner_path, meter, depth + 1)
    elif start.startswith(ZIP):
        yield from _unzip(_in_memory(stream) if depth else stream, inner_path, meter, depth)
    elif start.startswith(OLD_EXCEL):
        yield Member(inner_path, _in_memory(stream), is_workbook=True)
    else:
        name = PurePosixPath(inner_path).name or meter.path.name
        package = _Package([name], lambda _: stream, None if depth else meter.path)
        reader = next((each for each in FILE_READERS if each.takes(package)), None)
        yield Claimed(inner_path, reader, package) if reader else Member(inner_path, stream, False)


def _unzip(
    stream: IO[bytes], inner_path: str, meter: _Meter, depth: int
) -> Iterator[Member | Claimed]:
    with zipfile.ZipFile(stream) as archive:
        entries = sorted(archive.infolist(), key=lambda entry: entry.filename)
        declared = sum(entry.file_size for entry in entries)
        _check_unpacked(declared, meter.size)
        if len(entries) > MAX_MEMBERS:
            raise CohortcastError(f"it holds more than {MAX_MEMBERS:,} files")
        if WORKBOOK_PARTS & set(archive.namelist()):
            _check_in_memory(declared)
            yield Member(inner_path, stream, is_workbook=True)
            return
        files = {
            entry.filename: entry
            for entry in entries
            if not (entry.is_dir() or any(map(is_hidden, PurePosixPath(entry.filename).parts)))
        }
        if any(entry.flag_bits & 1 for entry in files.values()):
            raise CohortcastError("it is locked with a password: unpack it first")

        def unpacked(name: str) -> "io.BufferedReader[Any]":
            return io.BufferedReader(_Metered(archive.open(files[name]), meter))

        left = list(files)
        for reader in FILE_READERS:
            while taken := set(reader.takes(_Package(left, unpacked))) & set(left):
                place = f"{inner_path}/{min(taken)}" if len(taken) == 1 else inner_path
                yield Claimed(place, reader, _Package(sorted(taken), unpacked))
                left = [name for name in left if name not in taken]
        for name in left:
            yield from _unpack(
                unpacked(name), f"{inner_path}/{PurePosixPath(name)}", meter, depth + 1
            )


@dataclass
class _Package:
    names: list[str]
    opener: Callable[[str], "io.BufferedReader[Any]"]
    # Of a file that is not packed.
    path: Path | None = None

    def start(self, name: str) -> bytes:
        return self.opener(name).peek(START_BYTES)[:START_BYTES]

    def open(self, name: str) -> IO[bytes]:
        return self.opener(name)

    def read(self, name: str) -> bytes:
        return _in_memory(self.opener(name)).read()

    @contextmanager
    def on_disk(self, name: str) -> Iterator[Path]:
        if self.path:
            yield self.path
            return
        with tempfile.TemporaryDirectory() as folder:
            with (copy := Path(folder, "unpacked")).open("wb") as file:
                shutil.copyfileobj(self.opener(name), file)
            yield copy


def _in_memory(stream: IO[bytes]) -> IO[bytes]:
    content = io.BytesIO()
    while data := stream.read(MB):
        content.write(data)
        _check_in_memory(content.tell())
    content.seek(0)
    return content


def _check_unpacked(unpacked: int, packed: int) -> None:
    if unpacked > MAX_UNPACKED_BYTES:
        raise CohortcastError(f"it unpacks past the limit of {MAX_UNPACKED_BYTES // MB:,} MB")
    if unpacked > max(ALWAYS_ALLOWED_BYTES, packed * MAX_RATIO):
        raise CohortcastError(f"it unpacks past the limit of {MAX_RATIO} times its own size")


def _check_in_memory(size: int) -> None:
    if size > MAX_IN_MEMORY_BYTES:
        raise CohortcastError(
            f"it unpacks past the limit of {MAX_IN_MEMORY_BYTES // MB:,} MB for a workbook or an "
            "archive inside another: save its tables as CSV"
        )

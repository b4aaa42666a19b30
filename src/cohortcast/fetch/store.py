"""The data folder. Files appear under their names only when they are whole and can be read."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from filelock import FileLock

from cohortcast.errors import CohortcastError
from cohortcast.fetch.answers import PassingError, UnavailableError
from cohortcast.fetch.drafts import Draft
from cohortcast.fetch.record import Record, move_into_place
from cohortcast.landing.download_gaps import saved_copy
from cohortcast.landing.files.discovery import find_files, unused_name
from cohortcast.landing.reading import Part, file_hash, read_file

# Hidden names, which a build passes by.
LOCK = ".downloads.lock"
UNFINISHED = ".unfinished"
REPLACED = ".replaced"


@dataclass(frozen=True)
class Content:
    """The same for two files that a build reads alike."""

    row_count: int
    hashes: tuple[str | None, ...]


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.unfinished = folder / UNFINISHED
        self.paths = list(find_files([folder]).values()) if folder.exists() else []
        self.record = Record(folder)

    def find(self, place: str) -> Path | None:
        """The file if it is here, whether downloaded or put anywhere in the folder by hand."""
        path = self.folder / place
        if self.is_as_downloaded(path, place):
            return path
        return saved_copy(self.folder, place, self.paths)

    def is_as_downloaded(self, path: Path, place: str) -> bool:
        return path.is_file() and file_hash(path) == self.record.sha256(place)

    def check(self, draft: Draft) -> None:
        """Refuse a download that a build could not use."""
        try:
            parts = _parts(draft.path)
            fault = None if any(part.layout for part in parts) else f"it is {parts[0].note}"
        except CohortcastError as error:
            fault = str(error).removeprefix(": ").removesuffix(".")
        if fault:
            draft.discard()
            # Where the host gave no length, only the content can show a cut.
            kind = UnavailableError if draft.edition.size_bytes else PassingError
            raise kind(f"{draft.path.name} was refused: {fault}")

    def add(self, draft: Draft, place: str, address: str) -> Path:
        path = self.folder / place
        if path.exists():
            self.put_aside(path)
        path.parent.mkdir(exist_ok=True)
        sha256, edition = file_hash(draft.path), replace(draft.edition, size_bytes=draft.size)
        move_into_place(draft.path, path)
        self.record.note_file(place, address, sha256, edition)
        draft.discard()
        return path

    def put_aside(self, path: Path) -> Path:
        """A figure already published may rest on the old file, so it is never deleted."""
        aside = self.folder / REPLACED
        aside.mkdir(exist_ok=True)
        name = unused_name(path.name, {each.name for each in aside.iterdir()})
        return Path(shutil.copy2(path, aside / name))


def content_of(path: Path) -> Content:
    parts = _parts(path)
    return Content(sum(part.row_count for part in parts), tuple(p.content_hash for p in parts))


def _parts(path: Path) -> list[Part]:
    with tempfile.TemporaryDirectory() as scratch:
        return read_file(path, "", Path(scratch), wanted=None)


@contextmanager
def open_store(folder: Path) -> Iterator[Store]:
    """A second download into the same folder waits here, and then finds the files."""
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / LOCK):
        try:
            yield Store(folder)
        finally:
            if not any(path.is_file() for path in (folder / UNFINISHED).rglob("*")):
                shutil.rmtree(folder / UNFINISHED, ignore_errors=True)

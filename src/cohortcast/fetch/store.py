"""The data folder, and its record of what was downloaded."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from pathlib import Path, PurePosixPath
from typing import Any

from filelock import FileLock

from cohortcast.errors import CohortcastError
from cohortcast.landing.files.discovery import find_files
from cohortcast.landing.reading import file_hash, read_file

# Hidden names, which a build passes by.
RECORD = ".downloads.json"
LOCK = ".downloads.lock"
UNFINISHED = ".unfinished"
ASK_AGAIN_AFTER = timedelta(days=7)


class Store:
    """Files appear under their names only when they are whole and can be read."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.unfinished = folder / UNFINISHED
        self.by_name = {path.name: path for path in find_files([folder]).values()}
        self.record: dict[str, Any] = {"files": {}, "not_published": {}}
        try:
            saved = json.loads((folder / RECORD).read_bytes())
            self.record = {part: dict(saved[part]) for part in self.record}
        except (OSError, ValueError, KeyError, TypeError):
            pass  # The record only saves work, and is written again.

    def find(self, place: str) -> Path | None:
        """The file if it is here, whether downloaded or put anywhere in the folder by hand."""
        path, name = self.folder / place, PurePosixPath(place).name
        if path.is_file():
            is_as_recorded = file_hash(path) == self.record["files"].get(place, {}).get("sha256")
            return path if is_as_recorded or not self.fault(path) else None
        # A name without a year, such as Table02.xlsx, could be any year's file.
        if sum(map(str.isdigit, name)) < 4 and "int" not in name:
            return None
        return next(
            filter(None, (self.by_name.get(name + end) for end in ("", ".gz", ".zip"))), None
        )

    def fault(self, path: Path) -> str | None:
        """Why a build could not use the file, if it could not."""
        try:
            parts = read_file(path, "", self.unfinished, wanted=None)
        except CohortcastError as error:
            return (
                str(error).removeprefix(": ").removesuffix(".").removesuffix(": download it again")
            )
        return None if any(part.layout for part in parts) else f"it is {parts[0].note}"

    def add(self, download: Path, place: str, address: str) -> Path:
        path = self.folder / place
        self.record["files"][place] = {
            "address": address,
            "sha256": file_hash(download),
            "size_bytes": download.stat().st_size,
            "downloaded_on": date.today().isoformat(),
        }
        self.record["not_published"].pop(address, None)
        path.parent.mkdir(exist_ok=True)
        _move_into_place(download, path)
        self._save()
        return path

    def note_not_published(self, address: str) -> None:
        self.record["not_published"][address] = date.today().isoformat()
        self._save()

    def was_lately_not_published(self, address: str) -> bool:
        asked_on = str(self.record["not_published"].get(address, ""))
        return asked_on > (date.today() - ASK_AGAIN_AFTER).isoformat()

    def _save(self) -> None:
        draft = self.unfinished / RECORD
        draft.write_text(json.dumps(self.record, indent=2, sort_keys=True), encoding="ascii")
        _move_into_place(draft, self.folder / RECORD)


@contextmanager
def open_store(folder: Path) -> Iterator[Store]:
    """A second download into the same folder waits here, and then finds the files."""
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / LOCK):
        (folder / UNFINISHED).mkdir(exist_ok=True)
        try:
            yield Store(folder)
        finally:
            shutil.rmtree(folder / UNFINISHED, ignore_errors=True)


def _move_into_place(finished: Path, path: Path) -> None:
    with finished.open("rb+") as file:
        os.fsync(file.fileno())
    finished.replace(path)

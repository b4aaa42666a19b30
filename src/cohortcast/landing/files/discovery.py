"""Find the files in the data folders, and give each a name of its own."""

import os
from collections.abc import Container, Iterator, Sequence
from itertools import count
from pathlib import Path

from cohortcast.errors import CohortcastError
from cohortcast.landing.files.archives import check_size, is_hidden
from cohortcast.paths import cache_dir


def find_files(data_dirs: Sequence[Path], unread: Path | None = None) -> dict[str, Path]:
    """By path within the data folder. A file that is reached twice is listed once.

    `unread` is a file that will not be opened, and so may be of any size.
    """
    files: dict[str, Path] = {}
    seen = {(cache_dir() / "landed").resolve()}
    for folder in data_dirs:
        if not folder.exists():
            raise CohortcastError(f"The data folder {folder} does not exist.")
        for path in _walk(folder, seen):
            relative = path.relative_to(folder).as_posix() if folder.is_dir() else path.name
            # A name in some other encoding must still fit in a table.
            name = os.fsencode(relative).decode("utf-8", "replace")
            try:
                check_size(0 if path.resolve() == unread else path.stat().st_size)
            except CohortcastError as error:
                raise CohortcastError(f"{name}: {error}.") from None
            files[unused_name(name, files)] = path
    return files


def unused_name(name: str, taken: Container[str]) -> str:
    names = (name if number == 1 else f"{name} #{number}" for number in count(1))
    return next(each for each in names if each not in taken)


def _walk(path: Path, seen: set[Path]) -> Iterator[Path]:
    if path.is_symlink() and not path.exists():
        raise CohortcastError(f"{path} is a link to a file that does not exist.")
    if (real := path.resolve()) in seen:
        return
    seen.add(real)
    if path.is_file():
        yield path
    elif path.is_dir():
        for child in sorted(path.iterdir()):
            if not is_hidden(child.name):
                yield from _walk(child, seen)

"""The files that `cohortcast fetch` could not get, so that any later build can say so."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from cohortcast.errors import CohortcastError
from cohortcast.landing import cache

RECORD = ".downloads.json"
NEWER_NOT_DOWNLOADED = "newer_not_downloaded"
NOT_DOWNLOADED = "not_downloaded"
# What packing a file, or a browser's second download, adds to its name.
ADDED_TO_NAME = re.compile(r" ?\(\d+\)|(\.gz|\.zip)+$")


@dataclass(frozen=True)
class Gap:
    """A file that may be published, but could not be had. Places lie in the data folder."""

    source: str
    # Empty for a national file.
    state: str
    place: str
    address: str
    cause: str
    asked_on: str
    older_place: str | None


def gap_records(
    paths: Mapping[str, Path], states: Collection[str] | None
) -> list[tuple[str, str, str]]:
    """A name, a status and a note for each source that still has gaps. None is every state."""
    folders = sorted({folder for path in paths.values() for folder in path.parents[:2]})
    return describe(
        gap
        for folder in folders
        for gap in _gaps(folder)
        if states is None or gap.state in ("", *states)
        if not saved_copy(folder, gap.place, paths.values())
    )


def describe(gaps: Iterable[Gap]) -> list[tuple[str, str, str]]:
    alike: dict[tuple[str, str], list[Gap]] = {}
    for gap in gaps:
        status = NEWER_NOT_DOWNLOADED if gap.older_place else NOT_DOWNLOADED
        alike.setdefault((status, gap.source), []).append(gap)
    return [
        (first.place, status, _note(first, len(others)))
        for (status, _), (first, *others) in sorted(alike.items())
    ]


def saved_copy(folder: Path, place: str, paths: Iterable[Path]) -> Path | None:
    """The file of this place if it can be read: there, or among `paths` under its own name."""
    if (folder / place).is_file() and _vintages(folder / place):
        return folder / place
    subfolder, name = PurePosixPath(place).parts
    # A name such as Table02.xlsx could be any year's file. The subfolder may say which is meant.
    is_dated = sum(map(str.isdigit, name)) >= 4 or "int" in name
    years = set(map(int, re.findall(r"(?<!\d)\d{4}$", subfolder)))
    for path in paths:
        found = _vintages(path) if _plain(path.name) == _plain(name) else set()
        if found & years or (found and is_dated):
            return path
    return None


def read_record(path: Path, part: str) -> dict[str, dict[str, Any]]:
    """A record that is damaged or absent is empty: the next download writes it again."""
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        entries = json.loads(path.read_bytes())[part]
        return {key: entry for key, entry in entries.items() if isinstance(entry, dict)}
    return {}


def _gaps(folder: Path) -> Iterator[Gap]:
    for entry in read_record(folder / RECORD, "gaps").values():
        with suppress(TypeError):
            if re.fullmatch(r"[\w-]+/[^/]+", (gap := Gap(**entry)).place):
                yield gap


def _note(gap: Gap, others: int) -> str:
    more = f" and {others} more like it" if others else ""
    outcome = f"the older {gap.older_place} is used" if gap.older_place else "it is not used"
    return (
        f"{gap.place}{more} could not be downloaded on {gap.asked_on} ({gap.cause}), so {outcome}. "
        f"Run cohortcast fetch again, or save it from {gap.address}"
    )


def _plain(name: str) -> str:
    return ADDED_TO_NAME.sub("", name.lower())


def _vintages(path: Path) -> set[object]:
    """Of the file's tables. Empty if it has none that can be read."""
    try:
        parts = cache.landed_file(path, path.name, wanted=None).parts
    except (CohortcastError, FileNotFoundError):
        return set()
    return {part.facts.get("vintage") for part in parts if part.layout}

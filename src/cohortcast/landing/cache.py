"""Keep landed text between builds, so that an unchanged file is read once."""

import hashlib
import json
import os
import shutil
import tempfile
import time
from collections.abc import Collection
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path

from cohortcast.landing.parts import Part, file_hash
from cohortcast.landing.reading import read_file
from cohortcast.paths import cache_dir

MAX_BYTES = 2_000_000_000
DAY = 24 * 3600
MAX_IDLE_SECONDS = 30 * DAY
# An entry used this recently may belong to a build that is still running.
IN_USE_SECONDS = 3600
PRUNE_EVERY_SECONDS = 600
INDEX = "index.json"


@dataclass(frozen=True)
class Entry:
    """A landed file."""

    folder: Path
    sha256: str
    size_bytes: int
    parts: list[Part]

    @property
    def passed_over(self) -> set[str]:
        unread = (part for part in self.parts if part.layout and not part.parquet)
        return {state for part in unread for state in part.states}


def landed_file(
    path: Path, label: str, wanted: Collection[str] | None, flag: str | None = None
) -> Entry:
    """From the cache, or read now. Tables that hold no wanted state may have been passed over."""
    status = path.stat()
    identity = (path.name, path.resolve(), status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    key = hashlib.sha256(ascii((identity, flag, _code_version())).encode()).hexdigest()[:32]
    for folder in sorted(_root().glob(f"{key}-*")):
        entry = _load(folder)
        if entry and (
            not entry.passed_over or (wanted is not None and entry.passed_over.isdisjoint(wanted))
        ):
            with suppress(OSError):
                os.utime(folder)
            return entry
    return _read(path, label, wanted, flag, key)


def prune_now_and_then() -> None:
    stamp = _root().with_suffix(".pruned")
    with suppress(OSError):
        if not stamp.exists() or time.time() - stamp.stat().st_mtime > PRUNE_EVERY_SECONDS:
            stamp.touch()
            prune()


def prune() -> None:
    """Drop what is long unused, then the least recently used until the rest is within bounds."""
    entries = []
    for folder in _root().glob("*"):
        with suppress(OSError):
            size = sum(path.stat().st_size for path in folder.iterdir())
            entries.append((time.time() - folder.stat().st_mtime, size, folder))
    total = 0
    for idle, size, folder in sorted(entries):
        total += size
        is_surplus = total > MAX_BYTES or idle > MAX_IDLE_SECONDS or not (folder / INDEX).exists()
        if is_surplus and idle > IN_USE_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)


def _root() -> Path:
    return cache_dir().absolute() / "landed"


@cache
def _code_version() -> str:
    sources = sorted(Path(__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


def _load(folder: Path) -> Entry | None:
    """None for an entry that is unfinished or damaged."""
    try:
        index = json.loads((folder / INDEX).read_bytes())
        if any((folder / name).stat().st_size != size for name, size in index["sizes"].items()):
            return None
        parts = [Part(**part) for part in index["parts"]]
        return Entry(folder, index["sha256"], index["size_bytes"], parts)
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _read(
    path: Path, label: str, wanted: Collection[str] | None, flag: str | None, key: str
) -> Entry:
    """Each reader has a folder of its own, which counts once its index is there: no locks."""
    _root().mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=f"{key}-", dir=_root()))
    try:
        parts = read_file(path, label, folder, wanted, flag)
        entry = Entry(folder, file_hash(path), path.stat().st_size, parts)
        index = {
            "sha256": entry.sha256,
            "size_bytes": entry.size_bytes,
            "parts": list(map(asdict, parts)),
            "sizes": {each.name: each.stat().st_size for each in folder.iterdir()},
        }
        (folder / "unfinished").write_text(json.dumps(index), encoding="ascii")
        (folder / "unfinished").replace(folder / INDEX)
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    return entry

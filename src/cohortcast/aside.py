"""Where a report or an export is written until it is whole."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def folder_beside(out: Path) -> Iterator[Path]:
    """A hidden folder on the same disk as `out`, so that a rename from it is atomic."""
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{out.name}.writing-", dir=out.parent) as folder:
        yield Path(folder)

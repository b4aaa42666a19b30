"""Rows of cells in which a table may stand: a sheet, or a text cut at one separator."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import pyarrow as pa

from cohortcast.landing.layouts.readers import NumberedRow
from cohortcast.landing.tables.table import Table


@dataclass(frozen=True)
class Grid:
    # As many as are searched for a header.
    first_rows: list[list[str]]
    # Only one of these two can be called, and once: every row, or the data under a table's header.
    rows: Callable[[], Iterator[NumberedRow]]
    batches: Callable[[Table], Iterator[pa.Table]]
    separator: str | None = None
    sheet: str | None = None
    # Why a user's table cannot be read safely from it, if it cannot.
    hazard: str | None = None
    is_only_sheet: bool = False


@dataclass(frozen=True)
class Unread:
    """A sheet or a file that is skipped, or refused."""

    cause: str
    sheet: str | None = None
    stops_build: bool = False

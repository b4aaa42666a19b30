"""What is known of a table once it has been read to its end."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from cohortcast.landing.tables.table import Table
from cohortcast.quoting import sql_text

Facts = dict[str, str | int | bool | None]


@dataclass(frozen=True)
class Survey:
    table: Table
    # The file's own name, then that of the sheet.
    name: str
    parquet: Path
    # The name of the zip that holds the file, if one does. It may be no more than a download date.
    archive: str = ""

    def first_row(self, query: str) -> tuple[Any, ...] | None:
        """The query reads the landed rows as `landed`."""
        with _database().cursor() as connection:
            connection.execute(
                f"create temp view landed as from read_parquet({literal_path(self.parquet)})"
            )
            return connection.execute(query).fetchone()

    def values(self, query: str) -> tuple[Any, ...]:
        row = self.first_row(query)
        assert row is not None
        return row

    def numbers(self, *names: str) -> list[np.ndarray]:
        """Whole columns, with NaN for no value. On a bulky table this is faster than a query."""
        with pq.ParquetFile(self.parquet) as file:
            table = file.read(names, use_threads=False)
        return [table[name].cast(pa.int64()).to_numpy() for name in names]


def literal(value: object) -> str:
    return "null" if value is None else sql_text(value)


def literal_path(path: Path) -> str:
    """DuckDB takes a path as a pattern."""
    return literal(re.sub(r"[*?\[]", r"[\g<0>]", str(path)))


@cache
def _database() -> duckdb.DuckDBPyConnection:
    """Shared, since starting a database takes longer than most surveys."""
    # Without a directory to spill to, nothing is ever written beside the user's files.
    return duckdb.connect(
        config={"threads": 1, "temp_directory": "", "enable_external_file_cache": False}
    )

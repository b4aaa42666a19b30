"""What became of one table of a file."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from cohortcast.landing.facts.survey import Facts
from cohortcast.landing.tables.table import ROW_NUMBER

STATE_FIPS = "state_fips"


@dataclass
class Part:
    """One table of a file; or, with no layout, something in it that was skipped or refused."""

    # Where it lies in an archive or a workbook; follows the file's name.
    suffix: str = ""
    layout: str | None = None
    note: str | None = None
    # The name of its Parquet file. None if it was passed over for holding another state.
    parquet: str | None = None
    content_hash: str | None = None
    row_count: int = 0
    # The empty code stands for national rows.
    states: list[str] = field(default_factory=list)
    facts: Facts = field(default_factory=dict)
    sheet: str | None = None
    # Each would stop a build. The rows that they are about are not in the Parquet file.
    problems: list[str] = field(default_factory=list)
    # Of a user's table that can be finished only beside the other files: an `own.Draft`, as a dict.
    draft: dict[str, Any] | None = None


def parquet_writer(path: Path, names: list[str]) -> pq.ParquetWriter:
    """For rows of text, each with its number."""
    return pq.ParquetWriter(
        path,
        pa.schema([(ROW_NUMBER, pa.int64()), *((name, pa.string()) for name in names)]),
        use_dictionary=names,
        column_encoding={ROW_NUMBER: "DELTA_BINARY_PACKED"},
        write_statistics=[STATE_FIPS],
    )


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()

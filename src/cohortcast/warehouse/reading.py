"""Open a warehouse, or say in plain words why that cannot be done."""

from pathlib import Path

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.quoting import sql_text
from cohortcast.warehouse.earlier_formats import show_as_current

# Raised by each release that adds a public table or column. None is ever taken away.
FORMAT_VERSION = 2
SAMPLE_WARNING = "MADE-UP SAMPLE: these places and figures are not real."


class HeldOpenError(CohortcastError):
    """Another program has the file open in a way that shuts us out."""


def open_warehouse(path: Path | str) -> duckdb.DuckDBPyConnection:
    """A read-only connection on which the public tables go by their bare names."""
    path = Path(path)
    if not path.exists():
        raise CohortcastError(
            f"There is no warehouse at {path}. Run `cohortcast build`, or name one with --db."
        )
    connection = attach(path)
    try:
        if _format_of(connection, path) < FORMAT_VERSION:
            show_as_current(connection, path)
    except CohortcastError:
        connection.close()
        raise
    return connection


def attach(path: Path, read_only: bool = True) -> duckdb.DuckDBPyConnection:
    """Connect to any DuckDB file.

    Attaching under a fixed name keeps a file called `staging.duckdb` from clashing with a schema.
    """
    _check_signature(path)
    connection = duckdb.connect()
    mode = "read_only" if read_only else "read_write"
    try:
        connection.execute(f"attach {sql_text(path.resolve())} as warehouse ({mode})")
    except duckdb.Error as error:
        connection.close()
        if any(sign in str(error) for sign in ("set lock", "already open", "handle conflict")):
            raise HeldOpenError(f"Another program has {path} open for writing.") from error
        raise CohortcastError(f"{path} is damaged: {str(error).splitlines()[0]}") from error
    connection.execute("use warehouse; set enable_progress_bar = false")
    return connection


def _check_signature(path: Path) -> None:
    """Left to itself, DuckDB would open a CSV file, and download a reader for a SQLite one."""
    try:
        with path.open("rb") as file:
            signature = file.read(12)[8:]
    except OSError as error:
        raise CohortcastError(f"Cannot read {path}: {error.strerror}.") from error
    if signature != b"DUCK":
        raise CohortcastError(f"{path} is not a DuckDB file.")


def _format_of(connection: duckdb.DuckDBPyConnection, path: Path) -> int:
    try:
        found = connection.sql("select max(format_version) from build_info").fetchall()[0][0]
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise CohortcastError(
            f"{path} is not a finished cohortcast warehouse: it has no build_info table."
        ) from error
    except duckdb.Error as error:
        raise CohortcastError(f"{path} is damaged: {str(error).splitlines()[0]}") from error
    if found not in range(1, FORMAT_VERSION + 1):
        raise CohortcastError(
            f"{path} has format {found}, and this version of cohortcast reads formats up to "
            f"{FORMAT_VERSION}. Build it again, or use the version that built it."
        )
    return int(found)

"""Show a warehouse of an earlier format as one of today's, without changing the file."""

from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import yaml

from cohortcast.paths import project_dir
from cohortcast.quoting import sql_name, sql_text

STORED_COLUMNS = """
    select schema_name, table_name, list(column_name) from duckdb_columns()
    where database_name = 'stored' group by all
"""


def show_as_current(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    """`warehouse` becomes views of the file, in which what the file lacks is empty or null.

    Formats only ever add tables and columns, so today's contracts say all that is missing.
    """
    # Views in memory would let the caller store tables that are then lost; a file can be read-only.
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        views = sql_text(Path(folder) / "views.duckdb")
        connection.execute(f"""
            use memory;
            detach warehouse;
            attach {sql_text(path.resolve())} as stored (read_only);
            attach {views} as warehouse;
            begin;
        """)
        _create_views(connection)
        connection.execute(f"""
            commit;
            detach warehouse;
            attach {views} as warehouse (read_only);
            set search_path = 'warehouse.main,stored.main';
        """)


def _create_views(connection: duckdb.DuckDBPyConnection) -> None:
    stored = {(row[0], row[1]): row[2] for row in connection.sql(STORED_COLUMNS).fetchall()}
    contracts = {("main", table): types for table, types in _contracts().items()}
    for schema, table in stored | contracts:
        has = stored.get((schema, table), [])
        columns = ["*"] * bool(has) + [
            f"{_stand_in(column, has)}::{kind} as {sql_name(column)}"
            for column, kind in contracts.get((schema, table), {}).items()
            if column not in has
        ]
        name = f"{sql_name(schema)}.{sql_name(table)}"
        rows = f"from stored.{name}" if has else "where false"
        connection.execute(f"create schema if not exists warehouse.{sql_name(schema)}")
        connection.execute(f"create view warehouse.{name} as select {', '.join(columns)} {rows}")


def _stand_in(column: str, stored: list[str]) -> str:
    if column != "area_key" or "geoid" not in stored:
        return "null"
    return "(geo_level || ':' || geoid)" if "geo_level" in stored else "('county:' || geoid)"


def _contracts() -> dict[str, dict[str, str]]:
    """The type of each column of each public table."""
    files = sorted((project_dir() / "models" / "marts").rglob("*.yml"))
    return {
        model.get("config", {}).get("alias", model["name"]): {
            column["name"]: column["data_type"] for column in model["columns"]
        }
        for file in files
        for model in yaml.safe_load(file.read_text(encoding="utf-8")).get("models", [])
    }

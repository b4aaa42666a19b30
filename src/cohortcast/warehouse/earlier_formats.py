"""Show a warehouse of an earlier format as one of today's, without changing the file."""

import duckdb
import yaml

from cohortcast.paths import project_dir

STORED_COLUMNS = """
    select schema_name, table_name, list(column_name) from duckdb_columns()
    where database_name = 'stored' group by all
"""


def show_as_current(connection: duckdb.DuckDBPyConnection, quoted_path: str) -> None:
    """`warehouse` becomes views of the file, in which what the file lacks is empty or null.

    Formats only ever add tables and columns, so today's contracts say all that is missing.
    """
    connection.execute(f"""
        use memory;
        detach warehouse;
        attach {quoted_path} as stored (read_only);
        attach ':memory:' as warehouse;
        set search_path = 'warehouse.main,stored.main';
    """)
    stored = {(row[0], row[1]): row[2] for row in connection.sql(STORED_COLUMNS).fetchall()}
    contracts = {("main", table): types for table, types in _contracts().items()}
    for schema, table in stored | contracts:
        has = stored.get((schema, table), [])
        columns = ["*"] * bool(has) + [
            f"{_stand_in(column, has)}::{kind} as {_quoted(column)}"
            for column, kind in contracts.get((schema, table), {}).items()
            if column not in has
        ]
        name = f"{_quoted(schema)}.{_quoted(table)}"
        rows = f"from stored.{name}" if has else "where false"
        connection.execute(f"create schema if not exists warehouse.{_quoted(schema)}")
        connection.execute(f"create view warehouse.{name} as select {', '.join(columns)} {rows}")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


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

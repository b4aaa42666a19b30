"""Show a warehouse of an earlier format as one of today's, without changing the file."""

import duckdb
import yaml

from cohortcast.paths import project_dir


def show_as_current(connection: duckdb.DuckDBPyConnection) -> None:
    """Views in `memory` stand in: a table that the file lacks is empty, and a column is null.

    Formats only ever add tables and columns, so today's contracts say all that is missing.
    """
    stored = dict(
        connection.sql(
            """
            select table_name, list(column_name) from duckdb_columns()
            where database_name = 'warehouse' and schema_name = 'main' group by all
            """
        ).fetchall()
    )
    for table, types in _contracts().items():
        has = stored.get(table, [])
        added = ", ".join(
            f'{_stand_in(column, has)}::{kind} as "{column}"'
            for column, kind in types.items()
            if column not in has
        )
        if added:
            rows = f"*, {added} from warehouse.main.{table}" if has else f"{added} where false"
            connection.execute(f"create view memory.main.{table} as select {rows}")
    connection.execute("set search_path = 'memory.main,warehouse.main'")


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

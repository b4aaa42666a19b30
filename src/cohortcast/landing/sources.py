"""Show landed files to DuckDB: a view of text for each layout, and lists of files and states."""

from dataclasses import replace

import duckdb
import pyarrow as pa

from cohortcast.landing.facts.survey import literal, literal_path
from cohortcast.landing.layouts import LAYOUTS, Layout
from cohortcast.landing.records import Landing

FILES = pa.schema(
    {
        "file_name": pa.string(),
        "sha256": pa.string(),
        "size_bytes": pa.int64(),
        "layout": pa.string(),
        "vintage": pa.int32(),
        "row_count": pa.int64(),
        "status": pa.string(),
        "note": pa.string(),
        "sheet": pa.string(),
        "county_codes": pa.string(),
    }
)
SELECTION = pa.schema(
    {"state_fips": pa.string(), "is_requested": pa.bool_(), "is_named": pa.bool_()}
)


def create_sources(connection: duckdb.DuckDBPyConnection, landing: Landing, schema: str) -> None:
    files = [record.facts | vars(record) for record in landing.files]
    selection = [vars(state) for state in landing.selection]
    for name, rows, types in (("files", files, FILES), ("selection", selection, SELECTION)):
        connection.register("landed_rows", pa.Table.from_pylist(rows, types))
        connection.execute(f"create or replace table {schema}.{name} as from landed_rows")
        connection.unregister("landed_rows")
    for name, layout in LAYOUTS.items():
        query = source_query(layout, landing)
        connection.execute(f"create or replace view {schema}.{name} as {query}")
    # Of every state, whichever are built.
    nation = source_query(LAYOUTS["census_county_totals"], replace(landing, is_filtered=False))
    connection.execute(f"create or replace view {schema}.census_national_totals as {nation}")


def source_query(layout: Layout, landing: Landing) -> str:
    """Every column of the layout is there, even with no file or with files that lack some."""
    records = [each for each in landing.files if each.layout == layout.name and each.parquet]
    states = ", ".join(literal(state.state_fips) for state in landing.selection)
    is_filtered = landing.is_filtered and not layout.is_instruction
    condition = f"state_fips is null or state_fips in ({states})" if is_filtered else "true"
    columns = (column.name + ("0000" if column.is_yearly else "") for column in layout.columns)
    names = dict.fromkeys(["file_name", "state_fips", *layout.facts, *columns])
    blanks = ", ".join(f'null::varchar as "{name}"' for name in names)
    empty = f"select null::bigint as row_number, {blanks} where false"
    if not records:
        return empty
    paths = ", ".join(literal_path(record.parquet) for record in records if record.parquet)
    about_files = ", ".join(
        _row([position, record.file_name, *map(record.facts.get, layout.facts)])
        for position, record in enumerate(records)
    )
    return f"""
        {empty}
        union all by name
        select about.* exclude (position), landed.*
        from read_parquet([{paths}], union_by_name = true, hive_partitioning = false) as landed
        join (values {about_files}) as about({", ".join(["position", "file_name", *layout.facts])})
            on landed.file_index = about.position::ubigint
        where {condition}
    """


def _row(values: list[object]) -> str:
    return f"({', '.join(map(literal, values))})"

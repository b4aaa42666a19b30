"""Read what the report shows from the public tables.

Each query in `sql/shared` is a table that any page may use. Each one in `sql/area` is split by its
`geo_level` and `geoid`, and packed with that area's other tables, so that the browser unpacks only
the area on show. Those in `sql/whole` are bulky tables about all areas, packed together.
"""

import base64
import gzip
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

SQL = Path(__file__).parent / "sql"


@dataclass(frozen=True)
class Figures:
    shared: dict[str, list[dict[str, Any]]]
    # By address, such as `county/38017`: JSON of columns by table, gzipped, in base 64.
    packed_areas: dict[str, str]
    packed_whole: str


def read_figures(connection: DuckDBPyConnection) -> Figures:
    connection.execute(_text(SQL / "setup.sql"))
    shared = {
        path.stem: connection.sql(_text(path)).to_arrow_table().to_pylist()
        for path in sorted(SQL.glob("shared/*.sql"))
    }
    tables_by_area = defaultdict(list)
    for path in sorted(SQL.glob("area/*.sql")):
        for address, columns in _columns_by(connection, _text(path), ("geo_level", "geoid")):
            tables_by_area[address].append(f'"{path.stem}":{columns}')
    addresses = (f"{area['geo_level']}/{area['geoid']}" for area in shared["areas"])
    whole = [
        f'"{path.stem}":{columns}'
        for path in sorted(SQL.glob("whole/*.sql"))
        for _, columns in _columns_by(connection, _text(path), keys=())
    ]
    packed_areas = {address: _pack(tables_by_area[address]) for address in addresses}
    return Figures(shared, packed_areas, _pack(whole))


def _columns_by(
    connection: DuckDBPyConnection, query: str, keys: tuple[str, ...]
) -> list[tuple[str, str]]:
    """Each address that the keys make, and its rows as a JSON object of lists, in their order."""
    return connection.sql(f"""
        with numbered as (select *, row_number() over () as row_order from ({query})),
        lists as (
            select
                concat_ws('/', {", ".join(["null", *keys])}) as address,
                list(columns(* exclude ({", ".join(["row_order", *keys])})) order by row_order)
            from numbered
            group by address
        )
        select address, to_json(struct_pack(*columns(* exclude (address)))) from lists
    """).fetchall()


def _pack(tables: list[str]) -> str:
    text = "{" + ",".join(tables) + "}"
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")

"""Read the lead scenario of a warehouse that cohortcast built before, to compare with."""

import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import duckdb
import pyarrow as pa

from cohortcast.landing.layouts.columns import POPULATION, YEAR, signed
from cohortcast.landing.layouts.model import Column, Layout, UnsupportedError, whole
from cohortcast.landing.layouts.readers import FileReader, Package, Rows
from cohortcast.quoting import sql_text

COMPONENTS = ("births", "deaths", "domestic_migration", "international_migration", "adjustment")
LAYOUT = Layout(
    "earlier_warehouse",
    "earlier cohortcast warehouse",
    (
        Column("scenario"),
        whole("area_code", high=99_999),
        YEAR,
        POPULATION,
        *(signed(component).optional() for component in COMPONENTS),
    ),
    is_instruction=True,
    is_from_reader=True,
)
# More than any build has: 5,000 counties over 200 years.
MOST_ROWS = 1_000_000
# Views do not count: opening a stranger's file must not run its queries.
IS_WAREHOUSE = """
    select count(*) = 3 from duckdb_tables()
    where database_name = 'earlier' and schema_name = 'main'
        and table_name in ('build_info', 'population_summary', 'components_of_change')
"""
# Metros and regions are summed again from the counties, since they may have been redrawn.
PROJECTION = f"""
    select scenario, geoid as area_code, year, population, {", ".join(COMPONENTS)}
    from earlier.main.population_summary
    left join earlier.main.components_of_change using (scenario, geo_level, geoid, year)
    where geo_level in ('state', 'county')
        and scenario in (select lead_scenario from earlier.main.build_info)
    order by geoid, year
    limit {MOST_ROWS + 1}
"""


def _duckdb_files(package: Package) -> list[str]:
    return [name for name in package.names if package.start(name)[8:12] == b"DUCK"][:1]


def _read(package: Package) -> Iterator[Rows]:
    [name] = _duckdb_files(package)
    with package.on_disk(name) as path:
        try:
            rows = _projection_even_if_held(path)
        except duckdb.Error as error:
            cause = str(error).splitlines()[0].replace(str(path), name)
            raise UnsupportedError(f"a DuckDB file that cannot be read ({cause})") from None
    if len(rows) > MOST_ROWS:
        raise UnsupportedError(f"a warehouse with more than {MOST_ROWS:,} rows of totals")
    yield Rows(LAYOUT.name, rows)


def _projection_even_if_held(path: Path) -> pa.Table:
    """A program that has the file open for writing shuts readers out of it, but not of a copy."""
    try:
        return _projection(path)
    except duckdb.IOException as error:
        if "lock" not in str(error).split():
            raise
    with tempfile.TemporaryDirectory() as folder:
        return _projection(shutil.copyfile(path, Path(folder) / "copy.duckdb"))


def _projection(path: Path) -> pa.Table:
    with duckdb.connect(config={"autoload_known_extensions": False}) as connection:
        connection.execute(f"attach {sql_text(path.resolve())} as earlier (read_only, type duckdb)")
        connection.execute("set enable_external_access = false; set enable_progress_bar = false")
        if connection.sql(IS_WAREHOUSE).fetchall() != [(True,)]:
            raise UnsupportedError("a DuckDB file, but not a cohortcast warehouse")
        return connection.sql(PROJECTION).to_arrow_table()


READER = FileReader(_duckdb_files, _read)

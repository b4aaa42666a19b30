"""Views of the public tables that agree with the rounded cohorts. Their queries are in sql/."""

from collections.abc import Collection
from pathlib import Path

import jinja2
import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection

from cohortcast.export.whole_numbers.cohorts import StateRounding

AGES = 91
# Tables whose figures must add up, each after those that it reads.
ADDED_UP = (
    "population_projection",
    "base_population",
    "population_by_age_group",
    "population_summary",
    "age_group_summary",
    "components_of_change",
    "population_history",
    "group_quarters_projection",
    "household_projection",
    "households_by_age",
    "derived_projection",
    "place_county_projection",
    "place_projection",
    "place_projection_by_age",
    "model_comparison",
    "model_summary",
    "projection_changes",
)
# The columns that count people or homes. In the other tables each goes to its nearest whole number.
COUNTS = {
    *("population", "launch_population", "end_population", "projected", "actual", "people"),
    *("under_18", "age_18_to_64", "age_65_plus", "age_85_plus"),
    *("births", "deaths", "domestic_migration", "international_migration"),
    *("adjustment", "residual", "closure", "in_migrants", "out_migrants", "stayers", "returns"),
    *(f"{side}_{coverage}" for side in ("lower", "upper") for coverage in (68, 80, 95)),
    *("tier_low", "tier_high", "width_95", "migrant_count", "control_total"),
    *("uncontrolled_population", "earlier_population", "difference", "from_launch_population"),
    *("from_births", "from_deaths", "from_domestic_migration", "from_international_migration"),
    *("from_adjustment", "households", "household_population", "group_quarters_population"),
    *("housing_units", "housing_units_needed", "group_quarters"),
}
QUERIES = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).with_name("sql")))
COHORTS = """
    from exact.population_projection
    where scenario = $scenario and geoid between $state || '000' and $state || '999'
"""


def in_whole_numbers(
    connection: DuckDBPyConnection,
    columns: dict[str, dict[str, str]],
    states: Collection[str],
    wanted: Collection[str],
) -> None:
    """Fill the schema `whole` from the schema `exact`.

    A state is rounded as a whole, so that a county's figures are the same in every export.
    """
    connection.execute(QUERIES.get_template("_cohorts.sql").render())
    if set(wanted) & set(ADDED_UP):
        for (scenario,) in connection.sql("select scenario from exact.scenarios").fetchall():
            for state in sorted(states):
                _round_state(connection, {"scenario": scenario, "state": state})
    connection.execute(QUERIES.get_template("_totals.sql").render())
    for table in (*ADDED_UP, *sorted(set(columns) - set(ADDED_UP))):
        rows = f"from exact.{table}"
        if table in ADDED_UP:
            rows = QUERIES.get_template(f"{table}.sql").render()
        listed = ", ".join(
            f'round("{name}")::bigint as "{name}"'
            if name in COUNTS and kind == "DOUBLE"
            else f'"{name}"'
            for name, kind in columns[table].items()
        )
        connection.execute(f"create view memory.whole.{table} as select {listed} from ({rows})")


def _round_state(connection: DuckDBPyConnection, which: dict[str, str]) -> None:
    order = "order by year, geoid, race, sex"
    rows = connection.sql(
        f"select scenario, geoid, year, sex, race {COHORTS} and age = 0 {order}", params=which
    ).to_arrow_table()
    if not len(rows):
        return
    people = connection.execute(f"select population {COHORTS} {order}, age", which).fetchnumpy()
    by_year = np.reshape(people["population"], (len(rows["year"].unique()), -1, AGES))
    county, race, sex = (
        np.unique(rows[key][: by_year.shape[1]].to_pylist(), return_inverse=True)[1]
        for key in ("geoid", "race", "sex")
    )
    rounding = StateRounding(county, race, sex, AGES)
    whole = np.stack([rounding(year) for year in by_year]).astype(np.int32)
    by_age = pa.FixedSizeListArray.from_arrays(whole.ravel(), AGES)
    connection.from_arrow(rows.append_column("by_age", by_age)).insert_into("memory.whole.cohorts")

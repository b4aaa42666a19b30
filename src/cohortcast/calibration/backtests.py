"""The forecast's errors in one run of the engine, as frames."""

from dataclasses import dataclass

import pandas as pd
from duckdb import DuckDBPyConnection

from cohortcast.calibration.intervals import fold_of

# What a run must build for `read_run`.
MODELS = ["int_area_projection", "int_backtest__age_groups", "int_backtest__households"]
AREA = ["geo_level", "geoid"]
KEYS = ["launch_year", *AREA, "year"]

# A user's regions are left out, since they repeat other areas.
TOTALS = """
    select
        launch_year, geo_level, geoid, year, year - launch_year as horizon, is_county_backtest,
        launch_population, log_population, log_smallness, log_volatility,
        error_years, ln(error_years) as log_years,
        forecasts.population as projected, history.population as actual,
        ln(projected / actual) as log_error,
        is_county_backtest and (horizon % 5 = 0 or year = max(year) over ()) as is_scored
    from int_area_projection as forecasts
    inner join int_launches using (launch_year)
    inner join int_area_features using (launch_year, geo_level, geoid)
    inner join population_history as history using (geo_level, geoid, year)
    where scenario = 'forecast' and horizon > 0 and projected > 0 and actual > 0
        and interval_level = geo_level
    order by all
"""
AGE_GROUPS = """
    select
        launch_year, geo_level, geoid, year, age_group, age_from, projected as people,
        ln(projected / actual) as log_error,
        parts.* exclude (launch_year, geo_level, geoid, year, age_group)
    from int_backtest__age_groups
    inner join (
        pivot int_age_group_parts on part
        using first(people) as people, first(years_to_birth) as years
    ) as parts using (launch_year, geo_level, geoid, year, age_group)
    where projected > 0 and actual > 0
    order by all
"""
PATTERNS = """
    select launch_year, state_fips, count(previous_year) > 0 as has_age_pattern
    from int_age_anchors
    group by all
"""
HOUSEHOLDS = """
    select
        launch_year, geo_level, geoid, year, projected as people, projected as households_people,
        ln(projected / actual) as log_error
    from int_backtest__households
    where method = 'forecast' and projected > 0 and actual > 0
    order by all
"""


@dataclass(frozen=True)
class Run:
    """Each frame has `log_error`, and `fold`: the half of the states that the area is in."""

    totals: pd.DataFrame
    age_groups: pd.DataFrame
    households: pd.DataFrame

    def in_fold(self, fold: int) -> "Run":
        frames = (self.totals, self.age_groups, self.households)
        return Run(*(frame[frame["fold"] == fold] for frame in frames))

    @classmethod
    def joined(cls, runs: list["Run"]) -> "Run":
        frames = zip(*((run.totals, run.age_groups, run.households) for run in runs), strict=True)
        return cls(*(pd.concat(kind, ignore_index=True) for kind in frames))


def read_run(con: DuckDBPyConnection) -> Run:
    totals = read_totals(con)
    columns = [*KEYS, "horizon", "is_scored", "state_fips", "fold", "error_years", "projected"]
    of_the_total = totals[columns].merge(con.sql(PATTERNS).df())
    age_groups, households = (
        con.sql(query).df().merge(of_the_total, on=KEYS) for query in (AGE_GROUPS, HOUSEHOLDS)
    )
    age_groups["rest"] = 1 - age_groups["people"] / age_groups["projected"]
    return Run(totals, age_groups, households.assign(rest=1.0))


def read_totals(con: DuckDBPyConnection) -> pd.DataFrame:
    """A metro area goes with the half of its first state."""
    states = con.sql(
        "select geo_level, geoid, min(county_geoid)[:2] as state_fips"
        " from int_area_counties group by all"
    ).df()
    totals = con.sql(TOTALS).df().merge(states, on=AREA)
    return totals.assign(fold=fold_of(totals["state_fips"]))

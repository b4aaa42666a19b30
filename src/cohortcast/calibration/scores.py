"""The tables of docs/accuracy.md, by title."""

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from cohortcast.calibration import areas
from cohortcast.calibration.intervals import range_scores
from cohortcast.calibration.ranges import Ranges, Scored

Tables = dict[str, pd.DataFrame]
BY_LAUNCH = ["launch_year", "horizon"]
SIZES = {"under 10,000": 0, "10,000-49,999": 1e4, "50,000-249,999": 5e4, "250,000 and over": 2.5e5}
METHODS = """
    select * from backtest_accuracy
    where size_class = 'all' and measure in ('total', 'age_group', 'households')
    qualify horizon % 5 = 0 or horizon = max(horizon) over (partition by launch_year)
"""


def point_errors(totals: pd.DataFrame) -> pd.DataFrame:
    """Absolute percent errors of the counties."""
    rows = totals.query("geo_level == 'county' and is_scored")
    misses = 100 * np.expm1(rows["log_error"]).abs()
    return (
        misses.groupby([rows[key] for key in BY_LAUNCH]).agg(["count", "median", "mean"]).round(2)
    )


def of_methods(con: DuckDBPyConnection) -> Tables:
    rows = con.sql(METHODS).df().round(2)
    rows["launch"] = (
        rows["launch_year"].astype(str) + "-" + (rows["launch_year"] + rows["horizon"]).astype(str)
    )
    return {
        f"Every method, with the seeds as written: {statistic} absolute percent error": rows.pivot(
            index=["measure", "geo_level", "method"],
            columns="launch",
            values=f"{statistic}_absolute_percent_error",
        )
        for statistic in ("median", "mean")
    }


def of_the_long_record(scored: Scored, ranges: Ranges) -> Tables:
    if ranges.stand_in is None:
        return {}
    is_scored = f"horizon >= {areas.SHORTEST_SCORED_HORIZON}"
    errors = _before_and_after(scored.short_stand_in, scored.stand_in).query(is_scored)
    by_era = pd.concat([errors, errors.assign(era="all")], ignore_index=True)
    chosen = errors[errors["fitted on"] == "long record"]
    by_launch = range_scores(chosen, ["geo_level", "launch_year"])["in 80%"]
    worst = by_launch[by_launch.groupby("geo_level").idxmin()].to_frame()
    forecast = scored.run.totals.query(f"is_county_backtest and {is_scored}")
    ratios = pd.Series(
        {
            level: areas.error_ratio(rows, ranges.stand_in, ranges.totals[str(level)])
            for level, rows in forecast.groupby("geo_level")
        }
    )
    return {
        "The stand-in by era": range_scores(by_era, ["geo_level", "era", "fitted on"]),
        "The stand-in by years ahead": range_scores(chosen, ["geo_level", "horizon"]),
        "The stand-in's worst launch": worst,
        "The forecast's errors over the stand-in's": ratios.round(2)
        .rename_axis("geo_level")
        .to_frame("ratio"),
    }


def of_the_backtests(scored: Scored) -> Tables:
    totals = _before_and_after(scored.short_totals, scored.run.totals).query("is_scored")
    counties = scored.run.totals.query("is_scored and geo_level == 'county'")
    sizes = pd.cut(counties["launch_population"], [*SIZES.values(), np.inf], False, list(SIZES))
    ages = scored.run.age_groups.query("is_scored")
    in_order = ages.sort_values(["age_from", "age_group"])["age_group"].unique()
    ages = ages.assign(age_group=pd.Categorical(ages["age_group"], in_order))
    decade = ages.query("launch_year == 2010 and horizon == 10")
    by_launch = range_scores(
        ages.query("geo_level == 'county'"), ["has_age_pattern", *BY_LAUNCH, "age_group"]
    )
    return {
        "Totals in the backtests": range_scores(totals, ["geo_level", "fitted on"]),
        "Totals by launch": range_scores(
            scored.run.totals.query("is_scored"), ["geo_level", *BY_LAUNCH]
        ),
        "County totals by size": range_scores(counties.assign(size=sizes), ["size"]),
        "Age groups from 2010 to 2020": range_scores(decade, ["geo_level", "age_group"]),
        "The same counties, given the total's relative range instead": range_scores(
            _as_the_total(decade.query("geo_level == 'county'")), ["age_group"]
        ),
        "Counties' age groups by launch, in 80%": by_launch["in 80%"].unstack(),
        "Households": range_scores(scored.run.households, ["geo_level", *BY_LAUNCH]),
        "Counties' households, given the total's relative range instead": range_scores(
            _as_the_total(scored.run.households.query("geo_level == 'county'")), BY_LAUNCH
        ),
    }


def _before_and_after(short: pd.DataFrame, long: pd.DataFrame) -> pd.DataFrame:
    both = pd.concat({"backtests alone": short, "long record": long}, names=["fitted on", "row"])
    return both.reset_index()


def _as_the_total(errors: pd.DataFrame) -> pd.DataFrame:
    return errors.assign(w80=errors["total_w80"], w95=errors["total_w95"])

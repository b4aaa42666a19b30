"""The ranges of totals: one fit for counties, and one for every set of several counties."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cohortcast.calibration.backtests import KEYS
from cohortcast.calibration.intervals import COVERAGES, IntervalFit, fit_intervals
from cohortcast.calibration.long_record import HORIZONS

FEATURES = ["log_years", "log_volatility", "log_smallness", "log_population"]
# Metro areas, regions and states share a fit, so that the same counties have the same range.
LEVELS = (["county"], ["metro", "region", "state"])
# In its worst era a range may miss this many times as often as it says: 25% for the 80% range.
WORST_ERA_MISSES = 1.25
SHORTEST_SCORED_HORIZON = 5

Fits = dict[str, IntervalFit]


def fit_backtests(errors: pd.DataFrame) -> Fits:
    """Each level on its own backtests alone: what the long record is compared with."""
    fits = {
        str(level): fit_intervals(rows["log_error"], rows[FEATURES])
        for level, rows in errors.groupby("geo_level")
    }
    return {"region": fits.get("metro", fits["state"])} | fits


def fit_long_record(stand_in: pd.DataFrame, forecast: pd.DataFrame) -> Fits:
    """The stand-in's errors give the slopes, and widths that hold over all eras and in each.

    The widths grow if the forecast's errors are the larger where both can be scored. They never
    shrink, because the forecast's method was chosen on those same years.
    """
    fits: Fits = {}
    for levels in LEVELS:
        rows = stand_in[stand_in["geo_level"].isin(levels)]
        fit = fit_intervals(rows["log_error"], rows[FEATURES])
        rows = rows[rows["horizon"] >= SHORTEST_SCORED_HORIZON]
        handicap = max(1.0, error_ratio(forecast, rows, fit))
        intercepts = {
            coverage: intercept + np.log(handicap * _widening(rows, fit, coverage))
            for coverage, intercept in fit.intercepts.items()
        }
        fits |= dict.fromkeys(levels, replace(fit, intercepts=intercepts))
    return fits


def error_ratio(forecast: pd.DataFrame, stand_in: pd.DataFrame, fit: IntervalFit) -> float:
    """The forecast's 80th percentile of error over the stand-in's, each in widths of its range."""
    ours, theirs = (
        np.percentile(_misses(rows.merge(other[KEYS]), fit, 80), 80)
        for rows, other in ((forecast, stand_in), (stand_in, forecast))
    )
    return float(ours / theirs)


def _widening(errors: pd.DataFrame, fit: IntervalFit, coverage: int) -> float:
    misses, outside = _misses(errors, fit, coverage), 1 - coverage / 100
    by_era = misses.groupby(errors["era"]).quantile(1 - WORST_ERA_MISSES * outside)
    return float(max(misses.quantile(1 - outside), by_era.max()))


def _misses(errors: pd.DataFrame, fit: IntervalFit, coverage: int) -> pd.Series:
    return errors["log_error"].abs() / fit.half_width(errors, coverage)


def with_ranges(errors: pd.DataFrame, fits: Fits) -> pd.DataFrame:
    """The errors with their half-widths, `w80` and `w95`."""
    return pd.concat(
        rows.assign(**{f"w{c}": fits[str(level)].half_width(rows, c) for c in COVERAGES})
        for level, rows in errors.groupby("geo_level")
    )


def seed_of(fits: Fits) -> pd.DataFrame:
    """A region takes the row `metro`."""
    return pd.DataFrame(
        {
            "geo_level": level,
            **{f"intercept_{c}": fits[level].intercepts[c] for c in COVERAGES},
            **fits[level].slopes,
            "longest_horizon": max(HORIZONS),
        }
        for level in ("county", "metro", "state")
    )


def fits_of(seed: pd.DataFrame) -> Fits:
    return {
        row["geo_level"]: IntervalFit(
            {feature: row[feature] for feature in FEATURES},
            {coverage: row[f"intercept_{coverage}"] for coverage in COVERAGES},
        )
        for row in seed.to_dict("records")
    }

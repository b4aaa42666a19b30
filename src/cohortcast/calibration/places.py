"""Fits the weights of the damped share and the widths of the places' intervals."""

import sys
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from cohortcast.calibration.intervals import COVERAGES, FOLDS, IntervalFit, fit_intervals
from cohortcast.calibration.output import write_seed
from cohortcast.calibration.place_trials import Trial, load_trials
from cohortcast.places.shares import ShareWeights

# What `load_trials` reads.
MODELS = ["int_place_part_history", "place_history", "place_tiers"]


def calibrate(
    con: DuckDBPyConnection, totals: pd.DataFrame, seeds_dir: Path
) -> dict[str, pd.DataFrame]:
    """Write the seeds, fitted on all states, and report how a fit to half does on the rest.

    `totals` has the counties' forecasts and half-widths, on states that were not fitted on.
    """
    counties = totals[totals["geo_level"] == "county"].rename(columns={"projected": "population"})
    for level in COVERAGES:
        counties[f"lower_{level}"] = counties["population"] / np.exp(counties[f"w{level}"])
        counties[f"upper_{level}"] = counties["population"] * np.exp(counties[f"w{level}"])
    trials = load_trials(con, counties)
    if not trials:
        print(
            "The place seeds are unchanged: they need place files from 2000 on, for many states.",
            file=sys.stderr,
        )
        return {}
    main = trials[0]
    weights, intervals = _fit(main, np.isin(main.folds, FOLDS))
    write_seed(pd.DataFrame([asdict(weights)]), seeds_dir / "place_share_weights.csv")
    write_seed(_interval_seed(intervals, main), seeds_dir / "place_intervals.csv")
    title = (
        "Places: median absolute percent error of each share method with the true county totals,"
        " and of the default with the county forecast (full)"
    )
    return {title: _summary(held_out_scores(trials), main.launch_year)}


def held_out_scores(trials: list[Trial]) -> pd.DataFrame:
    """Each trial's errors in each half of the states, under the first trial's fit to the other."""
    scores = []
    for fold in FOLDS:
        weights, intervals = _fit(trials[0], trials[0].folds != fold)
        for trial in trials:
            errors = trial.errors(weights).query("fold == @fold")
            scores.append(errors.assign(**coverage(errors, intervals, trials[0])))
    return pd.concat(scores, ignore_index=True)


def _fit(trial: Trial, is_fitted_on: np.ndarray) -> tuple[ShareWeights, dict[str, IntervalFit]]:
    weights = trial.fit_weights(is_fitted_on)
    errors = trial.errors(weights).dropna(subset="full")
    errors = errors[is_fitted_on[errors["place"]]]
    return weights, {
        tier: fit_intervals(np.log(rows["full"]), _features(rows, trial))
        for tier, rows in errors.groupby("tier")
    }


def _features(errors: pd.DataFrame, fitted_on: Trial) -> pd.DataFrame:
    """As int_place_intervals applies them."""
    years_since_census = (errors["launch_year"] % 10).clip(lower=fitted_on.years_since_census)
    years = errors["year"] - errors["launch_year"] + years_since_census
    return pd.DataFrame({"log_years": np.log(years), "log_pace": np.log(errors["pace"])})


def coverage(
    errors: pd.DataFrame, intervals: dict[str, IntervalFit], fitted_on: Trial
) -> dict[str, pd.Series]:
    """With the counties' caps, as int_place_intervals has them. Bounds are over the actual."""
    full, fills = errors["full"], errors["fills_its_counties"]
    covered = {}
    for level in COVERAGES:
        width = pd.Series(np.nan, errors.index)
        for tier, rows in errors.groupby("tier"):
            width[rows.index] = intervals[tier].half_width(_features(rows, fitted_on), level)
        county_lower, county_upper = errors[f"lower_{level}"], errors[f"upper_{level}"]
        lower = (full / np.exp(width)).mask(fills, np.minimum(full, county_lower))
        upper = np.minimum(full * np.exp(width), county_upper).mask(fills, county_upper)
        is_inside = (lower <= 1) & (upper >= 1)
        covered[f"in {level}%"] = 100 * is_inside.astype(float).where(full.notna())
    return covered


def _interval_seed(intervals: dict[str, IntervalFit], trial: Trial) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "tier": tier,
            **{f"intercept_{level}": intervals[tier].intercepts[level] for level in COVERAGES},
            **intervals[tier].slopes,
            "years_since_census": trial.years_since_census,
            "longest_horizon": trial.horizon,
        }
        for tier in trial.tiers
    )


def _summary(scores: pd.DataFrame, main_launch: int) -> pd.DataFrame:
    """Median absolute percent errors and coverage, all on states that were not fitted on."""
    misses = ["damped", "constant", "linear", "full"]
    scores[misses] = 100 * (scores[misses] - 1).abs()
    is_last = scores["year"] == scores.groupby("launch_year")["year"].transform("max")
    is_main = scores["launch_year"] == main_launch
    shown = pd.concat(
        [
            scores[is_main & is_last],
            scores[is_main & is_last & scores["has_regime_change"]].assign(tier="regime change"),
            scores[is_last | (is_main & scores["year"].sub(main_launch).isin([1, 5]))].assign(
                tier="all"
            ),
        ]
    )
    groups = shown.groupby(["launch_year", "year", "tier"])
    table = groups[misses].median().round(2)
    table = table.join(groups[[f"in {level}%" for level in COVERAGES]].mean().round(1))
    table.insert(0, "places", groups.size())
    return table

"""The ranges of age groups and households. They follow from the total's: see macros/ranges.sql."""

import numpy as np
import pandas as pd
from scipy.optimize import brentq, minimize

from cohortcast.calibration.backtests import KEYS
from cohortcast.calibration.intervals import COVERAGES, SMALLEST_ERROR
from cohortcast.engine.parameters import Array

TYPICAL_PEOPLE = 10_000
# Enough for a dozen parameters. As many again are drawn from the areas of several counties.
MOST_ROWS = 20_000
# Rounds the corner of the quantile loss, so that it has a gradient.
SMOOTHING = 0.05
# Error grows at least as a random walk does and at most as a wrong rate does, except that a stage
# of life starts with the error of the launch's own ages, which may outweigh both.
LEAST_GROWTH = {"births": 0.5, "households": 0.5}
# The backtests can hardly tell a larger exposure from a larger own error, and only the first would
# be multiplied by a turbulent past.
LARGEST_EXPOSURE = 1.5


def with_totals(errors: pd.DataFrame, totals: pd.DataFrame) -> pd.DataFrame:
    """Adds the half-widths of the total's ranges, `total_w80` and `total_w95`."""
    widths = totals[[*KEYS, "w80", "w95"]].rename(columns={"w80": "total_w80", "w95": "total_w95"})
    return errors.drop(columns=["total_w80", "total_w95"], errors="ignore").merge(widths, on=KEYS)


def with_ranges(errors: pd.DataFrame, seed: pd.DataFrame) -> pd.DataFrame:
    """Adds `w80` and `w95`. `seed` has the rows of part_intervals that these errors are made of."""
    parts = _Parts(errors, seed["part"])
    values = {name: seed[name].to_numpy(float) for name in seed.columns[1:]}
    return errors.assign(**{f"w{c}": parts.half_width(values, c) for c in COVERAGES})


def fit_parts(errors: pd.DataFrame, seed: pd.DataFrame) -> pd.DataFrame:
    """Fit the seed's rows by the quantile loss at 80%, then scale the own errors to hold 95%.

    The total's widths in `errors` must be those of these same years. Against the wider ones of
    the long record, the fit would shrink the exposures and so undo the widening.
    """
    rows = pd.concat(
        kind.sample(min(len(kind), MOST_ROWS), random_state=0)
        for _, kind in errors.groupby(errors["geo_level"] == "county")
    )
    parts = _Parts(rows, seed["part"])
    miss = np.maximum(rows["log_error"].abs().to_numpy(), SMALLEST_ERROR)
    # The stages of life share their two powers. Births have their own power of years and no
    # exposure, and size does not help them, since fertility moves everywhere at once.
    is_births = (seed["part"] == "births").to_numpy()
    count = len(seed)

    def values_of(x: Array) -> dict[str, Array]:
        exposure, own_percent, powers = np.split(x, [count, 2 * count])
        return {
            "exposure": np.where(is_births, 0, exposure),
            "own_80": own_percent / 100,
            "log_years": np.where(is_births, powers[1], powers[0]),
            "log_population": np.where(is_births, 0, powers[2]),
        }

    def loss(x: Array) -> float:
        excess = np.log(miss / parts.half_width(values_of(x), 80))
        return float(np.mean(SMOOTHING * np.logaddexp(0, excess / SMOOTHING) - 0.2 * excess))

    growth = [(LEAST_GROWTH.get(name, 0), 1) for name in (seed["part"].iloc[0], "births")]
    bounds = [(0, LARGEST_EXPOSURE)] * count + [(0.01, 50)] * count + [*growth, (-0.5, 0)]
    values = values_of(minimize(loss, [1] * 2 * count + [0.5, 0.5, -0.1], bounds=bounds).x)

    def shortfall(ratio: float) -> float:
        half_width = parts.half_width(values | {"own_95": ratio * values["own_80"]}, 95)
        return 0.95 - float(np.mean(miss <= half_width))

    # Errors have tails no lighter than a normal distribution's, whose ratio this is.
    least = 1.96 / 1.2816
    ratio = brentq(shortfall, least, 100, xtol=1e-4) if shortfall(least) > 0 else least
    return seed.assign(
        **values, own_95=ratio * values["own_80"], longest_horizon=errors["horizon"].max()
    )


class _Parts:
    """Arrays of [row, part]."""

    def __init__(self, errors: pd.DataFrame, parts: pd.Series) -> None:
        people = errors.reindex(columns=parts + "_people").to_numpy(float)
        years = errors.reindex(columns=parts + "_years").to_numpy(float)
        size = errors[["people"]].to_numpy()
        self.shares = np.nan_to_num(people) / size
        self.log_years = np.log(np.where(np.isnan(years), errors[["error_years"]], years))
        self.log_size = np.log(np.maximum(size, 1) / TYPICAL_PEOPLE)
        self.rest = errors["rest"].to_numpy()
        self.totals = {c: errors[f"total_w{c}"].to_numpy() for c in COVERAGES}

    def half_width(self, values: dict[str, Array], coverage: int) -> Array:
        growth = values["log_years"] * self.log_years + values["log_population"] * self.log_size
        own = (self.shares * np.exp(growth)) @ values[f"own_{coverage}"]
        exposure = self.shares @ values["exposure"]
        return np.hypot(self.totals[coverage] * (1 + self.rest * (exposure - 1)), self.rest * own)

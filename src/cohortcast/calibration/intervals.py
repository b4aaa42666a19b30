"""Interval widths from backtest errors.

An interval is forecast x exp(-w) to forecast x exp(+w), where the half-width is
w = exp(intercept + sum of slope x feature). Features are logs, such as that of the horizon.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from statsmodels.regression.quantile_regression import QuantReg

COVERAGES = (80, 95)
FOLDS = (0, 1)
# A forecast can be exactly right, and the log of its error must stay finite.
SMALLEST_ERROR = 1e-5


@dataclass(frozen=True)
class IntervalFit:
    """Slopes are shared between the coverages, so that the two intervals never cross."""

    slopes: dict[str, float]
    intercepts: dict[int, float]

    def half_width(self, features: pd.DataFrame, coverage: int) -> np.ndarray:
        scale = features[list(self.slopes)].to_numpy() @ np.array(list(self.slopes.values()))
        return np.exp(self.intercepts[coverage] + scale)


def fit_intervals(log_errors: pd.Series, features: pd.DataFrame) -> IntervalFit:
    """Fit the slopes at the 80th percentile, then set each intercept to give its coverage."""
    size = np.log(np.maximum(np.abs(log_errors.to_numpy()), SMALLEST_ERROR))
    design = np.column_stack([np.ones(len(size)), features.to_numpy()])
    slopes = QuantReg(size, design).fit(q=0.8, p_tol=1e-4).params[1:]
    remainder = size - design[:, 1:] @ slopes
    return IntervalFit(
        slopes=dict(zip(features.columns, map(float, slopes), strict=True)),
        intercepts={level: float(np.percentile(remainder, level)) for level in COVERAGES},
    )


def fold_of(state_fips: pd.Series) -> pd.Series:
    """Deal the states into two halves, alternately in FIPS order."""
    return (state_fips.rank(method="dense").astype(int) - 1) % 2


def range_scores(errors: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Coverage, mean width and mean interval score, from `log_error` and the half-widths.

    Widths and scores are 100 x logs, and so close to percent. The interval score is the width plus
    2 / (1 - coverage) times the distance by which the outcome lies outside; lower is better.
    """
    miss = errors["log_error"].abs()
    columns = {}
    for coverage in COVERAGES:
        half_width = errors[f"w{coverage}"]
        outside = (miss - half_width).clip(lower=0)
        columns[f"in {coverage}%"] = 100 * (outside == 0)
        columns[f"width {coverage}"] = 200 * half_width
        columns[f"score {coverage}"] = 200 * (half_width + outside / (1 - coverage / 100))
    groups = pd.DataFrame(columns).groupby([errors[key] for key in keys])
    return groups.size().to_frame("count").join(groups.mean().round(1))

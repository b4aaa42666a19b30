"""The augmented Dickey-Fuller test, before and after differencing, for many areas at once.

It is statsmodels' `adfuller` with its defaults, and is tested against it. Importing that library
and calling it for each area would be a tenth of a small build.

    change(t) = constant + b x level(t - 1) + sum over k of c(k) x change(t - k)

The number of lags k is the one with the least AIC, and the statistic is b over its standard error.
"""

from math import ceil
from statistics import NormalDist

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from cohortcast.engine.parameters import Array

# MacKinnon (1994), "Approximate asymptotic distribution functions for unit-root and cointegration
# tests": the p-value's normal quantile is a polynomial in the statistic, lowest power first.
LOWER_TAIL = (2.1659, 1.4412, 0.038269)
UPPER_PART = (1.7339, 0.93202, -0.12745, -0.010368)
LEAST_STATISTIC, TAIL_END, GREATEST_STATISTIC = -18.83, -1.61, 2.74


def dickey_fuller(series: Array) -> tuple[float, float]:
    """The statistic and its p-value for one series; NaN if undefined."""
    statistic, p_value = _test_rows(np.asarray(series, dtype=float)[None])
    return statistic.item(), p_value.item()


def stationarity_tests(logs: Array) -> tuple[float, ...]:
    """`stationarity_by_area` for one series."""
    return tuple(stationarity_by_area(np.asarray(logs, dtype=float)[None])[0].tolist())


def stationarity_by_area(logs: Array) -> Array:
    """For each row of [area, year], the statistic and p-value of its levels, then of its changes.

    A row may start with NaN, for the years before its series.
    """
    tests = np.full((len(logs), 4), np.nan)
    lengths = np.isfinite(logs).sum(axis=1)
    for length in np.unique(lengths):
        rows = lengths == length
        known = logs[rows, -length:]
        tests[rows] = np.column_stack([*_test_rows(known), *_test_rows(np.diff(known))])
    return tests


def _test_rows(series: Array) -> tuple[Array, Array]:
    """The statistic and its p-value for each row of [area, year]; NaN where undefined."""
    years = series.shape[1]
    most_lags = min(ceil(12 * (years / 100) ** 0.25), years // 2 - 2)
    # A short or constant series can be fitted exactly.
    with np.errstate(divide="ignore", invalid="ignore"):
        aic = [_regression(series, lags, most_lags)[0] for lags in range(most_lags + 1)]
        by_lags = [_regression(series, lags, lags)[1] for lags in range(most_lags + 1)]
    statistic = np.array(by_lags)[np.argmin(aic, axis=0), np.arange(len(series))]
    statistic[~np.isfinite(statistic) | (np.ptp(series, axis=1) == 0)] = np.nan
    return statistic, np.array([_p_value(each) for each in statistic])


def _regression(series: Array, lags: int, skipped: int) -> tuple[Array, Array]:
    """The AIC and the statistic, leaving out the first `skipped` changes."""
    changes = sliding_window_view(np.diff(series), skipped + 1, axis=1)[..., ::-1]
    level = series[:, skipped:-1, None]
    terms = np.concatenate([level, np.ones_like(level), changes[..., 1 : lags + 1]], axis=2)
    inverse = np.linalg.pinv(terms)
    coefficients = inverse @ changes[..., :1]
    squares = ((changes[..., :1] - terms @ coefficients) ** 2).sum(axis=(1, 2))
    count, rank = terms.shape[1], np.linalg.matrix_rank(terms)
    variance = squares / (count - rank) * (inverse[:, 0] ** 2).sum(axis=1)
    return count * np.log(squares) + 2 * rank, coefficients[:, 0, 0] / np.sqrt(variance)


def _p_value(statistic: float) -> float:
    if statistic < LEAST_STATISTIC or statistic > GREATEST_STATISTIC:
        return float(statistic > 0)
    powers = LOWER_TAIL if statistic <= TAIL_END else UPPER_PART
    return NormalDist().cdf(sum(each * statistic**power for power, each in enumerate(powers)))

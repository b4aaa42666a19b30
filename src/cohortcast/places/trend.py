"""What a part's history says: its trend, its one-off jumps and any change of regime."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from cohortcast.engine.parameters import Array
from cohortcast.places.parts import Parts
from cohortcast.places.settings import DEFAULTS, PlaceSettings

Flags = NDArray[np.bool_]

MINIMUM_CHANGES = 3
# Near 100% the logit magnifies rounding, so larger shares count as not moving.
FULL_SHARE = 0.98
# A change of regime is looked for between two adjoining spans of the recent years.
REGIME_SPAN_YEARS = 4
REGIME_MEMORY_YEARS = 16
PACE_YEARS = 10


@dataclass(frozen=True)
class Trend:
    """One value per part. Slopes and growth are per year, and zero for a short history."""

    logit_slope: Array
    share_slope: Array
    county_growth: Array
    pace: Array  # root mean square of recent yearly growth, jumps included; it widens the intervals
    has_short_history: Flags
    has_likely_annexation: Flags
    has_one_off_drop: Flags
    has_regime_change: Flags


def read_trend(parts: Parts) -> Trend:
    settings = parts.settings
    shares = parts.shares_of(parts.trend_population)
    shares = np.where(shares > 0, shares, np.nan)
    growth = _log_changes(parts.trend_population)
    own_jumps = find_jumps(growth, settings)
    # A jump elsewhere in the county, such as a new prison, moves the share just as abruptly.
    is_ordinary = find_jumps(_log_changes(shares), settings) == 0

    share_changes = np.where(is_ordinary, _changes(shares), np.nan)
    odds = 1 / (1 / np.minimum(shares, FULL_SHARE) - 1)
    logit_changes = np.where(is_ordinary, _log_changes(odds), np.nan)
    logit_changes = _within(logit_changes, settings.largest_logit_change)
    county_growth = _recent_mean(_log_changes(parts.county_population), settings.recency)

    pace = np.sqrt(_weighted_mean(growth[:, -PACE_YEARS:] ** 2, np.ones(1)))

    is_long = np.isfinite(share_changes).sum(axis=1) >= MINIMUM_CHANGES
    return Trend(
        logit_slope=is_long * _recent_mean(logit_changes, settings.recency),
        share_slope=is_long * least_squares_slope(share_changes),
        county_growth=is_long * _within(county_growth, settings.largest_county_growth),
        pace=settings.smallest_pace + np.where(is_long, pace, settings.unknown_pace),
        has_short_history=~is_long,
        has_likely_annexation=own_jumps.max(axis=1) > 0,
        has_one_off_drop=own_jumps.min(axis=1) < 0,
        has_regime_change=changes_regime(np.where(own_jumps == 0, growth, np.nan), settings),
    )


def find_jumps(log_changes: Array, settings: PlaceSettings = DEFAULTS) -> Array:
    """1 in a year of a one-off rise, -1 in a year of a one-off fall, else 0.

    A jump stands far from the usual change, and from the years on either side. A boom lasts.
    """
    usual = np.ma.median(np.ma.masked_invalid(log_changes), axis=1).filled(0)
    excess = np.nan_to_num(log_changes - usual[:, None])
    direction = np.sign(excess)
    padded = np.pad(excess, ((0, 0), (1, 1)))
    beside = np.maximum(direction * padded[:, :-2], direction * padded[:, 2:])
    least = np.maximum(settings.jump_size, settings.jump_isolation * beside)
    return direction * (np.abs(excess) > least)


def changes_regime(growth: Array, settings: PlaceSettings = DEFAULTS) -> Flags:
    recent = growth[:, -REGIME_MEMORY_YEARS:]
    if recent.shape[1] < 2 * REGIME_SPAN_YEARS:
        return np.zeros(len(growth), dtype=bool)
    spans = sliding_window_view(recent, REGIME_SPAN_YEARS, axis=1)
    known_years = np.isfinite(spans).sum(axis=2)
    means = np.nansum(spans, axis=2) / np.where(known_years >= MINIMUM_CHANGES, known_years, np.nan)
    gaps = means[:, REGIME_SPAN_YEARS:] - means[:, :-REGIME_SPAN_YEARS]
    return np.nan_to_num(np.abs(gaps)).max(axis=1) > settings.regime_gap


def least_squares_slope(changes: Array) -> Array:
    """The slope of a line through n points is the mean of their steps, weighted by k(n - k)."""
    step = np.isfinite(changes).cumsum(axis=1)
    return _weighted_mean(changes, step * (step[:, -1:] + 1 - step))


def _within(values: Array, limit: float) -> Array:
    return values.clip(-limit, limit)


def _recent_mean(changes: Array, recency: float) -> Array:
    return _weighted_mean(changes, recency ** np.arange(changes.shape[1])[::-1])


def _weighted_mean(changes: Array, weights: np.ndarray) -> Array:
    total_weight = (np.isfinite(changes) * weights).sum(axis=1)
    return np.nansum(changes * weights, axis=1) / np.where(total_weight > 0, total_weight, 1)


def _log_changes(values: Array) -> Array:
    return _changes(np.log(np.where(values > 0, values, np.nan)))


def _changes(values: Array) -> Array:
    return np.diff(values, axis=1, prepend=np.nan)

"""Each part's future share of its county, by three methods that start from the last share."""

from dataclasses import astuple, dataclass

import numpy as np

from cohortcast.engine.parameters import Array
from cohortcast.places.parts import Parts, fit_to_counties
from cohortcast.places.settings import DEFAULTS, PlaceSettings
from cohortcast.places.trend import Trend


@dataclass(frozen=True)
class ShareWeights:
    """What each signal adds to the yearly change in the logit of a share."""

    rising_trend: float
    falling_trend: float
    county_growth: float
    smallness: float


def signals(parts: Parts, trend: Trend) -> Array:
    """[part, signal], in the order of ShareWeights."""
    small = parts.settings.small_population
    smallness = np.log(small / parts.place_population.clip(min=1)).clip(min=0)
    return np.column_stack(
        [
            trend.logit_slope.clip(min=0),
            trend.logit_slope.clip(max=0),
            trend.county_growth,
            smallness * ~trend.has_short_history,
        ]
    )


def damped_shares(
    launch_shares: Array, logit_slope: Array, horizon: int, settings: PlaceSettings = DEFAULTS
) -> Array:
    """Moves the odds, so a share stays between 0 and 1, and a whole county stays whole."""
    years_of_trend = np.append(0, (settings.damping ** np.arange(1, horizon + 1)).cumsum())
    share = launch_shares[:, None]
    moved = share * np.exp(logit_slope[:, None] * years_of_trend)
    return moved / (1 - share + moved)


def linear_shares(launch_shares: Array, share_slope: Array, horizon: int) -> Array:
    return (launch_shares[:, None] + share_slope[:, None] * np.arange(horizon + 1)).clip(0, 1)


def project_shares(
    parts: Parts, trend: Trend, weights: ShareWeights, horizon: int
) -> dict[str, Array]:
    """Shares [part, year] from the launch on, by share method."""
    at_launch = parts.launch_shares()
    logit_slope = (signals(parts, trend) * astuple(weights)).sum(axis=1)
    by_method = {
        "damped": damped_shares(at_launch, logit_slope, horizon, parts.settings),
        "linear": linear_shares(at_launch, trend.share_slope, horizon),
        "constant": np.repeat(at_launch[:, None], horizon + 1, axis=1),
    }
    return {method: fit_to_counties(shares, parts.county) for method, shares in by_method.items()}

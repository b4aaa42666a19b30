"""Holding a projection to totals that come from elsewhere."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from cohortcast.engine.parameters import Array, county_totals, per_county


@dataclass(frozen=True)
class Controls:
    """One year's totals, NaN where there is none. The counties are those of one state."""

    county: Array
    state: float = np.nan


def hold_to_totals(cohorts: Array, controls: Controls) -> Array:
    """Scale all of a county's cohorts alike. Counties with no total share what the state leaves."""
    totals = county_totals(cohorts)
    is_free = np.isnan(controls.county)
    targets = np.where(is_free, totals, controls.county)
    if not np.isnan(controls.state) and totals[is_free].sum() > 0:
        left = max(controls.state - targets[~is_free].sum(), 0)
        targets[is_free] *= left / totals[is_free].sum()
    # A county with nobody left has no structure to scale, so it is filled evenly.
    shape = np.where(per_county(totals > 0), cohorts, 1.0)
    return shape * per_county(targets / county_totals(shape))


def spread_gap(free: Array, given: Array) -> Array:
    """The path to the totals `given`: the free path, plus a gap that grows in a straight line.

    Rows are the years after the launch and columns are areas. The gap is 0 at the launch and
    given - free in each year with a total. After an area's last total the path is NaN.
    """
    gaps = pd.DataFrame(np.vstack([np.zeros(free.shape[1]), given - free]))
    return np.maximum(free + gaps.interpolate(limit_area="inside").to_numpy()[1:], 0)


def make_room_for_state(county: Array, given: Array, state: Array) -> Array:
    """Where every county is held, those between two of their totals give way to the state's."""
    is_between = np.isnan(given) & ~np.isnan(county + state).any(axis=1, keepdims=True)
    movable = np.where(is_between, county, 0).sum(axis=1, keepdims=True)
    missing = state - county.sum(axis=1, keepdims=True)
    return np.where(is_between, county * (1 + missing / np.maximum(movable, 1e-300)), county)

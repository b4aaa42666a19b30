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


def hold_to_totals(cohorts: Array, controls: Controls, held: Array | float = 0.0) -> Array:
    """Scale all of a county's cohorts alike. `held` counts its other people, who are not scaled."""
    totals = county_totals(cohorts)
    left = np.maximum(county_targets(totals, controls, held) - held, 0)
    # A county with nobody left has no structure to scale, so it is filled evenly.
    shape = np.where(per_county(totals > 0), cohorts, 1.0)
    return shape * per_county(left / county_totals(shape))


def county_targets(moving: Array, controls: Controls, held: Array | float) -> Array:
    """Counties with no total share what the state leaves, by their people who are not held."""
    is_free = np.isnan(controls.county)
    targets = np.where(is_free, moving + held, controls.county)
    if not np.isnan(controls.state) and targets[is_free].sum() > 0:
        left = max(controls.state - targets[~is_free].sum(), 0)
        free, kept = moving[is_free], (targets - moving)[is_free]
        if left > kept.sum() and free.sum() > 0:
            targets[is_free] = kept + free * (left - kept.sum()) / free.sum()
        else:
            targets[is_free] *= left / targets[is_free].sum()
    return targets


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

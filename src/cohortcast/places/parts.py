"""Parts of places as shares of their counties, which they may fill but never overfill."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.parameters import Array
from cohortcast.places.settings import DEFAULTS, PlaceSettings

Index = NDArray[np.intp]
# Each pass leaves over only what a receiving county had no room for.
SPILL_PASSES = 4


@dataclass(frozen=True)
class Parts:
    """History up to a launch, which is the last year of each [part, year] array."""

    place: Index
    county: Index
    population: Array
    # As `population`, but a large census correction stays a step, so it is not read as a trend.
    trend_population: Array
    county_population: Array
    place_population: Array  # [part]: the whole place's, at the launch
    settings: PlaceSettings = DEFAULTS

    def launch_shares(self) -> Array:
        """Each part's last observed share."""
        return np.nan_to_num(last_known(self.shares_of(self.population)))

    def shares_of(self, population: Array) -> Array:
        """People for whom a county has no room move to the same place's other counties.

        Files that split a place by fixed proportions overfill some counties and leave gaps in
        others. Moving the excess keeps the place's published total.
        """
        county_population = np.where(self.county_population > 0, self.county_population, np.nan)
        shares = population / county_population
        for _ in range(SPILL_PASSES):
            fitting = scale_back(shares, self.county)
            excess = group_totals((shares - fitting) * county_population, self.place)
            room = 1 - group_totals(fitting, self.county)
            claim = np.where(room > 1e-12, room * fitting, 0)
            claims = group_totals(claim * county_population, self.place)
            shares = fitting + excess * claim / np.where(claims > 0, claims, 1)
        return scale_back(shares, self.county)


def fit_to_counties(shares: Array, county: Index) -> Array:
    """Scale back shares [part, year]. A county that its places fill at first stays filled."""
    totals = group_totals(shares, county)
    is_filled = (totals[:, :1] > 1 - 1e-6) & (totals > 0)
    return shares / np.where(is_filled, totals, np.maximum(totals, 1))


def scale_back(shares: Array, county: Index) -> Array:
    """Where a county's shares pass 100%, shrink them all in proportion."""
    return shares / np.maximum(group_totals(shares, county), 1)


def group_totals(values: Array, group: Index) -> Array:
    """For each part and year, the total of the part's group."""
    known = np.nan_to_num(values)
    return np.array([np.bincount(group, weights=year) for year in known.T], float).T[group]


def last_known(values: Array) -> Array:
    years_back = np.isfinite(values[:, ::-1]).argmax(axis=1)
    return values[np.arange(len(values)), -1 - years_back]

"""Households from headship rates, and the user's targets for them.

Arrays are [county, year, age band] or [county, year], and the first year is the launch.
"""

from dataclasses import dataclass

import numpy as np

from cohortcast.engine.parameters import Array


@dataclass(frozen=True)
class Target:
    """Each year's wanted value is given_part + launch_weight x the value at the launch.

    Both are NaN in a year that the target leaves alone.
    """

    given_part: Array
    launch_weight: Array

    def path(self, at_launch: float) -> Array:
        """With no value at the launch to start from, the first target holds from the start."""
        if np.isfinite(at_launch):
            return self.given_part + self.launch_weight * at_launch
        return ratio(self.given_part, 1 - self.launch_weight)


def ratio(part: Array, whole: Array, otherwise: float = np.nan) -> Array:
    shape = np.broadcast(part, whole).shape
    return np.divide(part, whole, out=np.full(shape, otherwise, float), where=whole > 0)


def scale_within(households: Array, people: Array, total: Array) -> Array:
    """Scale each row of households to its total, with no more householders than people in a cell.

    What a full cell cannot take goes to the others. If all are full, the total is not reached.
    """
    is_full = np.zeros(households.shape, dtype=bool)
    while True:
        left = total - people.sum(axis=-1, where=is_full)
        factor = ratio(left, households.sum(axis=-1, where=~is_full), 0)
        scaled = np.where(is_full, people, households * factor[..., None])
        if not (scaled > people).any():
            return scaled
        is_full |= scaled > people


def with_headship(households: Array, people: Array, target: Target) -> Array:
    """For the counties and ages that the target is about: householders / people = target."""
    everyone = people.sum(axis=(0, 2))
    rate = target.path(ratio(households.sum(axis=(0, 2)), everyone)[0])
    # Ages that had no householders have no pattern to keep.
    pattern = np.where(households.any(axis=(0, 2), keepdims=True), households, people)
    return _scale_area(households, pattern, people, rate * everyone)


def with_household_size(households: Array, adults: Array, people: Array, target: Target) -> Array:
    """household population / households = target. `people` is [county, year], of every age."""
    everyone = people.sum(axis=0)
    size = target.path(ratio(everyone, households.sum(axis=(0, 2)))[0])
    total = ratio(everyone, size)
    if (total > adults.sum(axis=(0, 2)) + 1e-6).any():
        raise ValueError("needs more householders than there are people aged 15 and over")
    return _scale_area(households, households, adults, total)


def with_vacancy(vacancy: Array, households: Array, target: Target) -> Array:
    """vacant / (vacant + households) = target. Counties keep their shares of the vacant units."""
    vacant = households * vacancy / (1 - vacancy)
    occupied = households.sum(axis=0)
    rate = target.path(ratio(vacant.sum(axis=0), vacant.sum(axis=0) + occupied)[0])
    pattern = np.where(vacant.sum(axis=0) > 0, vacant, households)
    vacant = ratio(pattern, pattern.sum(axis=0), 0) * occupied * rate / (1 - rate)
    return np.where(np.isnan(rate), vacancy, ratio(vacant, vacant + households, 0))


def _scale_area(households: Array, pattern: Array, people: Array, total: Array) -> Array:
    """One factor a year for all counties and ages, so that they keep their differences."""
    counties, years, bands = households.shape
    by_year = (each.transpose(1, 0, 2).reshape(years, -1) for each in (pattern, people))
    scaled = scale_within(next(by_year), next(by_year), np.nan_to_num(total))
    scaled = scaled.reshape(years, counties, bands).transpose(1, 0, 2)
    return np.where(np.isnan(total)[:, None], households, scaled)

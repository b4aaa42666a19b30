"""Changes to group quarters: people who come to or leave a type, and sizes that are set."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.held import HELD_TYPES, NURSING, UNKNOWN, Held
from cohortcast.engine.parameters import Array

TRACE = 1e-12


@dataclass(frozen=True)
class TypedEvent:
    """`people` join one county's type, or leave it, within `cohorts` (race, sex, age)."""

    county: int
    type: str
    cohorts: NDArray[np.bool_]
    people: float


@dataclass(frozen=True)
class Changes:
    """One year's. Events come first, so a size includes them."""

    events: list[TypedEvent]
    sizes: dict[str, Array]  # by county, NaN where the type is left as it is
    usual_ages: dict[str, Array]  # (sex, age): the shape of a type that a county did not have
    # The counties with no types, whose size of `unknown` includes their nursing homes.
    lacks_types: NDArray[np.bool_]


def apply_changes(moving: Array, held: Held, changes: Changes) -> tuple[Array, Held, Array]:
    """The people who are not held, those who are, and by county the leavers who were not there."""
    moving, by_type = moving.copy(), held.by_type.copy()
    nursing = np.maximum(moving, 0) * held.nursing_share[:, None]
    everyone = np.maximum(moving, 0) + held.cohorts + TRACE
    race_mix = everyone / everyone.sum(axis=1, keepdims=True)
    residents = dict(zip(HELD_TYPES, by_type.swapaxes(0, 1), strict=True)) | {NURSING: nursing}

    def shape(name: str, county: int, cohorts: NDArray[np.bool_] | bool = True) -> Array:
        """Newcomers are like the residents, or where there is not one, like the nation's."""
        own = residents[name][county] * cohorts
        usual = race_mix[county] * (changes.usual_ages[name] + TRACE) * cohorts
        return own / own.sum() if own.sum() >= 1 else usual / usual.sum()

    missing = np.zeros(len(moving))
    for event in changes.events:
        county, before = event.county, nursing[event.county].copy()
        if event.people >= 0:
            residents[event.type][county] += event.people * shape(event.type, county, event.cohorts)
        else:
            # Residents whose type no file gives may be of any.
            sources = [residents[name][county] for name in (event.type, UNKNOWN)]
            missing[county] += _remove(-event.people, event.cohorts, sources)
        moving[county] += nursing[county] - before

    for name, sizes in changes.sizes.items():
        if name == UNKNOWN:
            sizes = np.maximum(sizes - nursing.sum(axis=(1, 2, 3)) * changes.lacks_types, 0)
        now = residents[name].sum(axis=(1, 2, 3))
        is_scaled = ~np.isnan(sizes) & ((now >= 1) | (sizes <= now))
        residents[name] *= np.where(is_scaled, sizes / (now + 1e-300), 1)[:, None, None, None]
        for county in np.flatnonzero(~np.isnan(sizes) & ~is_scaled).tolist():
            residents[name][county] = sizes[county] * shape(name, county)

    by_age = np.maximum(moving, 0).sum(axis=1)
    share = np.where(by_age > 0, _nursing_share(nursing.sum(axis=1), by_age), held.nursing_share)
    return moving, replace(held, by_type=by_type, nursing_share=share), missing


def keep_nursing_size(moving: Array, held: Held, changes: Changes) -> Held:
    """For use after a control total has scaled the people whose share the homes are."""
    if NURSING not in changes.sizes:
        return held
    only_nursing = replace(changes, events=[], sizes={NURSING: changes.sizes[NURSING]})
    return apply_changes(moving, held, only_nursing)[1]


def _remove(people: float, cohorts: NDArray[np.bool_], sources: list[Array]) -> float:
    """Take `people` in place from each source in turn. Returns those who were not there."""
    for source in sources:
        there = source[cohorts].sum()
        taken = min(people, there)
        source[cohorts] *= 1 - taken / (there + 1e-300)
        people -= taken
    return people


def _nursing_share(residents: Array, people: Array) -> Array:
    """Homes that are to hold more of an age than there are take the oldest of the others."""
    fitting = np.minimum(residents, people)
    over = (residents - fitting).sum(axis=(1, 2), keepdims=True)
    room = people - fitting
    at_age = room.sum(axis=1, keepdims=True)
    above_age = at_age.sum(axis=-1, keepdims=True) - at_age.cumsum(axis=-1)
    filled = np.clip((over - np.maximum(above_age, 0)) / (at_age + TRACE), 0, 1)
    return (fitting + room * filled) / (people + 1e-300)

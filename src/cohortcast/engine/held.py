"""People who do not grow old in place, because others of their age and sex replace them.

They are those in dormitories, prisons, barracks and the like, and the students who live off campus.
People in nursing homes are not held. They are counted as a share of each age of the rest.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cohortcast.engine.parameters import FEMALE, Array, county_totals, per_county

NURSING, UNKNOWN, OFF_CAMPUS = "nursing", "unknown", "off_campus"
CENSUS_TYPES = (
    "correctional",
    "juvenile",
    NURSING,
    "other_institutional",
    "college",
    "military",
    "other_noninstitutional",
)
# The last of these live in households.
HELD_TYPES = (*(name for name in CENSUS_TYPES if name != NURSING), UNKNOWN, OFF_CAMPUS)
TRACE = 1e-300


@dataclass(frozen=True)
class Held:
    by_type: Array  # (county, type, race, sex, age), in the order of HELD_TYPES
    nursing_share: Array  # (county, sex, age): of those who are not held

    @cached_property
    def cohorts(self) -> Array:
        return self.by_type.sum(axis=1)

    @cached_property
    def sizes(self) -> Array:
        """By county and type."""
        return self.by_type.reshape(*self.by_type.shape[:2], -1).sum(axis=2)

    @cached_property
    def totals(self) -> Array:
        return self.sizes.sum(axis=1)

    @cached_property
    def group_quarters_by_age(self) -> Array:
        return self.by_type[:, :-1].sum(axis=(1, 2, 3))

    def in_nursing_homes(self, moving: Array) -> Array:
        """By county, sex and age."""
        return moving.sum(axis=1) * self.nursing_share

    def less(self, people: Array) -> "Held":
        """Take up to `people` from each cohort: first off campus, then from all types alike."""
        counties = np.flatnonzero(county_totals(np.minimum(people, self.cohorts)) > 0)
        if not len(counties):
            return self
        changed, people = self.by_type[counties], people[counties]
        from_households = np.minimum(people, changed[:, -1])
        changed[:, -1] -= from_households
        part = (people - from_households) / np.maximum(changed[:, :-1].sum(axis=1), 1e-30)
        changed[:, :-1] *= np.maximum(1 - part, 0)[:, None]
        by_type = self.by_type.copy()
        by_type[counties] = changed
        return replace(self, by_type=by_type)

    def at_most(self, totals: Array) -> "Held":
        """Scaled down in the counties whose whole population is to be less. NaN is no limit."""
        is_over = totals < self.totals
        if not is_over.any():
            return self
        factor = np.where(is_over, totals / (self.totals + TRACE), 1)
        return replace(self, by_type=self.by_type * per_county(factor)[..., None])


@dataclass(frozen=True)
class People:
    """Everyone's `cohorts` are the `held`, and the `moving`, who age, give birth and migrate."""

    cohorts: Array
    total: Array  # by county
    moving: Array
    held: Held | None

    @classmethod
    def of(cls, cohorts: Array, held: Held | None = None) -> "People":
        moving = cohorts if held is None else np.maximum(cohorts - held.cohorts, 0)
        return cls(cohorts, county_totals(cohorts), moving, held)

    def per_woman(self, fertility: Array, held_fertility: Array | None = None) -> Array:
        """The rates of all women, from those of the women who are not held and of the held."""
        if self.held is None:
            return fertility
        share = self.held.cohorts[:, :, FEMALE] / (self.cohorts[:, :, FEMALE] + TRACE)
        return fertility * (1 - share) + (0 if held_fertility is None else held_fertility * share)

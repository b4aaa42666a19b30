"""Who lives in the sample's prisons, dormitories and nursing homes."""

import numpy as np

from cohortcast.sample import rates
from cohortcast.sample.geography import State

_PRISONERS = np.interp(rates.AGES, [19, 29, 60], [0, 1, 0])
_STUDENTS = np.interp(rates.AGES, [17, 18, 19, 20, 21, 22, 25], [0, 35, 35, 17, 9, 2, 0])
_OLDER_STUDENTS = np.interp(rates.AGES, [18, 20, 21, 22, 23, 26], [0, 22, 30, 24, 10, 0])

# The residents of these types by [sex, age]. They are replaced, and so never grow old.
RESIDENTS = {
    "correctional": np.outer([0.95, 0.05], _PRISONERS / _PRISONERS.sum()),
    "college": np.outer([0.47, 0.53], _STUDENTS / _STUDENTS.sum()),
}
OFF_CAMPUS = np.outer([0.5, 0.5], _OLDER_STUDENTS / _OLDER_STUDENTS.sum())
NURSING_HOME_SHARES = np.select(
    [rates.AGES >= 85, rates.AGES >= 75, rates.AGES >= 65], [0.10, 0.03, 0.01]
)


def replaced_residents(state: State) -> dict[str, np.ndarray]:
    """Each type's people, [county, race, sex, age], who are the same in every year."""
    return {kind: _people(state, kind, profile) for kind, profile in RESIDENTS.items()}


def replaced_people(state: State) -> np.ndarray:
    """All who neither age in place nor give birth: those residents, and students off campus."""
    return sum(replaced_residents(state).values(), _people(state, "off_campus", OFF_CAMPUS))


def _people(state: State, kind: str, by_sex_and_age: np.ndarray) -> np.ndarray:
    size = state.trait(f"{kind}_share") * state.trait("population_2000")
    by_race = size[:, None] * state.trait("race_shares")
    return rates.whole_people(by_race[:, :, None, None] * by_sex_and_age)


def nursing_home_residents(people: np.ndarray) -> np.ndarray:
    """Each county's total, of `people` [county, race, sex, age]."""
    return np.rint(people.sum(axis=(1, 2)) @ NURSING_HOME_SHARES).astype(int)

"""Who lives in the sample's prisons, dormitories and nursing homes."""

import numpy as np

from cohortcast.sample import rates
from cohortcast.sample.geography import State

_PRISONERS = np.interp(rates.AGES, [19, 29, 60], [0, 1, 0])
_STUDENTS = np.interp(rates.AGES, [17, 18, 19, 20, 21, 22, 25], [0, 35, 35, 17, 9, 2, 0])

# The residents of these types by [sex, age]. They are replaced, and so never grow old.
RESIDENTS = {
    "correctional": np.outer([0.95, 0.05], _PRISONERS / _PRISONERS.sum()),
    "college": np.outer([0.47, 0.53], _STUDENTS / _STUDENTS.sum()),
}
NURSING_HOME_SHARES = np.select(
    [rates.AGES >= 85, rates.AGES >= 75, rates.AGES >= 65], [0.10, 0.03, 0.01]
)


def replaced_residents(state: State) -> dict[str, np.ndarray]:
    """Each type's people, [county, race, sex, age], who are the same in every year."""
    residents = {}
    for kind, by_sex_and_age in RESIDENTS.items():
        beds = state.trait(f"{kind}_share") * state.trait("population_2000")
        by_race = beds[:, None] * state.trait("race_shares")
        residents[kind] = rates.whole_people(by_race[:, :, None, None] * by_sex_and_age)
    return residents


def nursing_home_residents(people: np.ndarray) -> np.ndarray:
    """Each county's total, of `people` [county, race, sex, age]."""
    return np.rint(people.sum(axis=(1, 2)) @ NURSING_HOME_SHARES).astype(int)

"""What the Census Bureau would have published about the simulated state."""

from dataclasses import dataclass

import numpy as np

from cohortcast.sample import rates
from cohortcast.sample.geography import State
from cohortcast.sample.simulation import History, county_totals

CLOSURE_ERROR_SPREAD = 0.015
TOP_AGE = 85


@dataclass(frozen=True)
class Series:
    """A decade's populations, each [county, race, sex, age to 85+]."""

    decade: int
    base: np.ndarray
    julys: dict[int, np.ndarray]
    next_census: np.ndarray | None = None

    def totals(self) -> dict[str, np.ndarray]:
        """County totals under the Bureau's column names."""
        cells = {f"ESTIMATESBASE{self.decade}": self.base}
        for year, people in self.julys.items():
            if year == self.decade + 10 and self.next_census is not None:
                cells[f"CENSUS{year}POP"] = self.next_census
            cells[f"POPESTIMATE{year}"] = people
        return {column: county_totals(people) for column, people in cells.items()}


@dataclass(frozen=True)
class Estimates:
    state: State
    history: History
    postcensal: dict[int, Series]
    intercensal_2000: Series


def estimate(state: State, history: History) -> Estimates:
    """Postcensal series drift from the truth until the next census shows by how much."""
    random = state.random("closure")
    postcensal = {}
    for decade in (2000, 2010, 2020):
        error = random.normal(0, CLOSURE_ERROR_SPREAD, len(state.counties))
        # The last decade is left true, so that its rates can be recovered.
        postcensal[decade] = _series(history, decade, error * (decade + 10 <= rates.LAST_YEAR))
    true_2000s = _series(history, 2000, np.zeros(len(state.counties)))
    intercensal = Series(2000, true_2000s.base, true_2000s.julys, postcensal[2010].base)
    return Estimates(state, history, postcensal, intercensal)


def census_group_quarters(history: History, year: int) -> dict[str, np.ndarray]:
    """Each type's residents by county on April 1."""
    before, after = history[year - 1].group_quarters, history[year].group_quarters
    return {kind: np.rint(_april(before[kind], after[kind])).astype(int) for kind in after}


def _april(july_before: np.ndarray, july_after: np.ndarray) -> np.ndarray:
    return 0.25 * july_before + 0.75 * july_after


def _series(history: History, decade: int, closure_error: np.ndarray) -> Series:
    april = _april(history[decade - 1].population, history[decade].population)
    julys = {}
    for year in range(decade, min(decade + 10, rates.LAST_YEAR) + 1):
        drift = 1 + closure_error * (year - decade) / 10
        julys[year] = _as_published(history[year].population * drift[:, None, None, None])
    return Series(decade, _as_published(april), julys)


def _as_published(people: np.ndarray) -> np.ndarray:
    """Whole people, with the ages closed at 85+."""
    return rates.whole_people(np.add.reduceat(people, np.arange(TOP_AGE + 1), axis=-1))

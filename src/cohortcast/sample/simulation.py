"""Age one state a year at a time, in whole people, to get the truth behind the sample's files."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cohortcast.sample import rates
from cohortcast.sample.geography import State
from cohortcast.sample.group_quarters import (
    nursing_home_residents,
    replaced_people,
    replaced_residents,
)

# The April 2000 census falls between the Julys of 1999 and 2000.
FIRST_YEAR = 1999
SETTLING_YEARS = 30

Rounding = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Year:
    """A July's population, [county, race, sex, age], and the flows of the year that led to it."""

    population: np.ndarray
    births_by_mother: np.ndarray  # [county, race, age]
    group_quarters: dict[str, np.ndarray]  # by type, [county]; part of the population
    deaths: np.ndarray  # this and the rest: [county]
    domestic_arrivals: np.ndarray
    domestic_departures: np.ndarray
    international: np.ndarray

    @property
    def births(self) -> np.ndarray:
        return self.births_by_mother.sum(axis=(1, 2))


History = dict[int, Year]


def county_totals(cells: np.ndarray) -> np.ndarray:
    return cells.reshape(len(cells), -1).sum(axis=1)


def county_death_rates(state: State, year: int) -> np.ndarray:
    """[county, race, sex, age], in a year with no pandemic."""
    ratios = np.outer(state.trait("mortality_ratio"), rates.MORTALITY_RATIOS)
    return ratios[:, :, None, None] * rates.death_rates(year)


def county_birth_rates(state: State, year: int) -> np.ndarray:
    """[county, race, age]"""
    return state.trait("children_per_woman")[:, None, None] * rates.birth_rates(year)


def simulate(state: State) -> History:
    simulation = _Simulation(state)
    history = {}
    population = simulation.settled_population()
    for year in range(FIRST_YEAR, rates.LAST_YEAR + 1):
        history[year] = simulation.step(population, year, simulation.round_by_lot)
        population = history[year].population
    return history


class _Simulation:
    def __init__(self, state: State) -> None:
        self.state = state
        self.random = state.random("simulation")
        self.kinds = state.trait("kind")
        self.race_shares = state.trait("race_shares")[:, :, None, None]
        by_age = np.array([rates.arrival_shares(kind) for kind in self.kinds])[:, None, None]
        self.arrival_shares = self.race_shares * np.full((2, 1), 0.5) * by_age
        self.leaving = np.array([rates.leaving_rates(kind) for kind in self.kinds])[:, None, None]
        self.child_races = rates.child_races(state.trait("race_shares"))
        residents = replaced_residents(state)
        self.beds = {kind: county_totals(people) for kind, people in residents.items()}
        self.replaced = replaced_people(state)

    def round_by_lot(self, people: np.ndarray) -> np.ndarray:
        """Round 0.3 up three times in ten, so that small cells stay right on average."""
        return (people + self.random.random(people.shape)).astype(np.int32)

    def settled_population(self) -> np.ndarray:
        """Run ahead of time, so that each county starts with the ages that its rates imply."""
        people = self.race_shares * rates.life_table(rates.death_rates(FIRST_YEAR))["Lx"]
        people *= np.exp(-0.01 * rates.AGES)
        people += self.replaced
        for _ in range(SETTLING_YEARS):
            people = self.step(people, FIRST_YEAR, lambda unrounded: unrounded).population
        people -= self.replaced
        others = self.state.trait("population_2000") - county_totals(self.replaced)
        scale = others / county_totals(people)
        return self.round_by_lot(people * scale[:, None, None, None]) + self.replaced

    def step(self, everyone: np.ndarray, year: int, whole: Rounding) -> Year:
        """Prisoners and students stand aside: they neither age nor give birth."""
        start = everyone - self.replaced
        mortality = county_death_rates(self.state, year)
        mortality *= self._noise(0.02)[:, None, None, None]
        mortality *= rates.PANDEMIC_MORTALITY_RATIOS.get(year, 1.0)
        # A cohort spends half the year at the age it starts with, and half at the next.
        dying = -np.expm1(-_with_next_age(mortality))
        deaths = whole(start * dying)
        replaced_deaths = whole(county_totals(self.replaced * dying))
        people = _one_year_older(start - deaths)

        departures = whole(people * self.leaving)
        size = county_totals(everyone)
        arriving = np.maximum(county_totals(departures) + self._domestic_rates(year) * size, 0)
        from_abroad = self.state.trait("international_rate") * self._noise(0.2) * size
        arrivals = whole(self.arrival_shares * (arriving + from_abroad)[:, None, None, None])
        international = np.minimum(whole(from_abroad), county_totals(arrivals))
        people += arrivals - departures

        women = (start + people)[:, :, rates.FEMALE] / 2
        fertility = county_birth_rates(self.state, year) * self._noise(0.02)[:, None, None]
        births = whole(women * fertility)
        born = self._children_by_race(births.sum(axis=2))
        boys = whole(born * rates.SEX_SHARES_AT_BIRTH[0])
        infants = np.stack([boys, born - boys], axis=2)
        infant_deaths = whole(infants * -np.expm1(-mortality[..., 0] / 2))
        people[..., 0] += infants - infant_deaths

        return Year(
            population=people + self.replaced,
            births_by_mother=births,
            group_quarters=self.beds | {"nursing": nursing_home_residents(people)},
            deaths=county_totals(deaths) + county_totals(infant_deaths) + replaced_deaths,
            domestic_arrivals=county_totals(arrivals) - international + replaced_deaths,
            domestic_departures=county_totals(departures),
            international=international,
        )

    def _children_by_race(self, by_mother: np.ndarray) -> np.ndarray:
        """[county, race]. Whole births are dealt out by lot, so that none is lost to rounding."""
        if by_mother.dtype.kind == "i":
            return self.random.multinomial(by_mother, self.child_races).sum(axis=1, dtype=np.int32)
        return np.einsum("cm,cmr->cr", by_mother, self.child_races)

    def _domestic_rates(self, year: int) -> np.ndarray:
        is_boom = self.kinds == "boom"
        usual = self.state.trait("domestic_rate")
        boom = is_boom * rates.BOOM_RATE * (year in rates.BOOM_YEARS)
        return usual + boom + self.random.normal(0, np.where(is_boom, 0.005, 0.002))

    def _noise(self, spread: float) -> np.ndarray:
        return self.random.lognormal(-(spread**2) / 2, spread, len(self.kinds))


def _with_next_age(by_age: np.ndarray) -> np.ndarray:
    mean = by_age.copy()
    mean[..., :-1] = (by_age[..., :-1] + by_age[..., 1:]) / 2
    return mean


def _one_year_older(people: np.ndarray) -> np.ndarray:
    older = np.zeros_like(people)
    older[..., 1:] = people[..., :-1]
    older[..., -1] += people[..., -1]
    return older

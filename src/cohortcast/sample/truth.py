"""The rates behind the sample, in the terms in which the warehouse reports them."""

import numpy as np
import pandas as pd

from cohortcast.sample import rates
from cohortcast.sample.geography import PROFILES, State, make_states
from cohortcast.sample.group_quarters import replaced_people
from cohortcast.sample.simulation import county_birth_rates, county_death_rates, simulate


def known_rates(counties: int = len(PROFILES)) -> pd.DataFrame:
    """One row for each county: its rates in the last year, free of the yearly noise."""
    return pd.concat([_state_rates(state) for state in make_states(counties)], ignore_index=True)


def _state_rates(state: State) -> pd.DataFrame:
    last_year = simulate(state)[rates.LAST_YEAR]
    people = last_year.population
    women = people[:, :, rates.FEMALE]
    childless = replaced_people(state)[:, :, rates.FEMALE]
    birth_rates = county_birth_rates(state, rates.LAST_YEAR) * (1 - childless / (women + 1e-9))
    fertility = _over_races(birth_rates, women)
    mortality = _over_races(county_death_rates(state, rates.LAST_YEAR), people)
    life_expectancy = rates.life_table(mortality)["ex"][..., 0]
    return pd.DataFrame(
        {
            "geoid": [state.code + county.code for county in state.counties],
            "name": [county.name for county in state.counties],
            "kind": state.trait("kind"),
            "population": people.sum(axis=(1, 2, 3)),
            "total_fertility_rate": fertility.sum(axis=1),
            "life_expectancy_male": life_expectancy[:, 0],
            "life_expectancy_female": life_expectancy[:, 1],
            "domestic_migration_rate": state.trait("domestic_rate"),
            "international_migration_rate": state.trait("international_rate"),
        }
        | {f"{kind}_population": size for kind, size in last_year.group_quarters.items()}
    )


def _over_races(rates_by_race: np.ndarray, people: np.ndarray) -> np.ndarray:
    # The small addition lets the races count equally at an age where nobody lives.
    return np.average(rates_by_race, weights=people + 1e-9, axis=1)

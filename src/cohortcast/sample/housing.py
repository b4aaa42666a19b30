"""Households, group quarters, rates by age and a housing plan, laid out as a user's own tables."""

import numpy as np
import pandas as pd

from cohortcast.sample import rates
from cohortcast.sample.estimates import TOP_AGE, Estimates, census_group_quarters
from cohortcast.sample.group_quarters import NURSING_HOME_SHARES, replaced_residents

CENSUSES = (2000, 2010, 2020)
HEADSHIP = np.interp(rates.AGES, [17, 24, 30, 45, 70, 85], [0, 0.30, 0.46, 0.54, 0.62, 0.68])
HEADSHIP_YEARLY_CHANGE = -0.002
# Between counties, and from one census to the next in a county.
HEADSHIP_SPREAD, CENSUS_SPREAD = 0.05, 0.01
# A county for retirement has many second homes.
VACANCY = {"retirement": 0.28, "ranch": 0.22, "tiny": 0.30, "shrinking": 0.17, "suburb": 0.05}
USUAL_VACANCY = 0.09

# Sample Heights city, which every state has, has approved a subdivision.
PLANNING_PLACE = "01010"
PLAN_YEARS = range(rates.LAST_YEAR + 2, rates.LAST_YEAR + 12)
UNITS_A_YEAR = 250

# Named apart from the measures that a user may try on the sample.
DERIVED_RATES = (
    ("sample_labour_force", 16, 24, 0.55),
    ("sample_labour_force", 25, 54, 0.82),
    ("sample_labour_force", 55, 64, 0.65),
    ("sample_labour_force", 65, 74, 0.25),
    ("sample_labour_force", 75, None, 0.08),
    ("sample_school_enrolment", 5, 5, 0.80),
    ("sample_school_enrolment", 6, 17, 0.90),
    ("sample_school_enrolment", 18, 18, 0.30),
)


def housing_tables(estimates: Estimates) -> dict[str, pd.DataFrame]:
    """One state's rows of each file."""
    state = estimates.state
    codes = [state.code + county.code for county in state.counties]
    vacancy = np.array([VACANCY.get(kind, USUAL_VACANCY) for kind in state.trait("kind")])
    households, group_quarters = [], []
    for year, count in true_households(estimates).items():
        keys = {"county_fips": codes, "date": f"{year}-04-01"}
        units = np.ceil(count / (1 - vacancy)).astype(int)
        households.append(pd.DataFrame(keys | {"households": count, "housing_units": units}))
        group_quarters += [
            pd.DataFrame(keys | {"type": kind, "population": people})
            for kind, people in census_group_quarters(estimates.history, year).items()
        ]
    derived = pd.DataFrame(DERIVED_RATES, columns=["measure", "age_from", "age_to", "rate"])
    plan = {"place_fips": state.code + PLANNING_PLACE, "year": PLAN_YEARS, "units": UNITS_A_YEAR}
    return {
        "planned_housing.csv": pd.DataFrame(plan),
        "households.csv": pd.concat(households),
        "group_quarters.csv": pd.concat(group_quarters),
        "derived_rates.csv": derived.astype({"age_to": "Int64"}).assign(geoid=state.code),
    }


def true_households(estimates: Estimates) -> dict[int, np.ndarray]:
    """Each county's households on April 1 of each census year."""
    state = estimates.state
    random = state.random("households")
    level = random.lognormal(0, HEADSHIP_SPREAD, len(state.counties))
    ages = slice(TOP_AGE + 1)
    replaced = np.sum(list(replaced_residents(state).values()), axis=(0, 2, 3))[:, ages]
    counts = {}
    for year in CENSUSES:
        people = estimates.postcensal[year].base.sum(axis=(1, 2))
        at_home = (people * (1 - NURSING_HOME_SHARES[ages]) - replaced).clip(min=0)
        drift = HEADSHIP_YEARLY_CHANGE * (year - 2010) + random.normal(0, CENSUS_SPREAD, len(level))
        counts[year] = np.rint(at_home @ HEADSHIP[ages] * level * np.exp(drift)).astype(int)
    return counts

"""Fertility, life expectancy and median age of any set of counties, from their counts by age.

The counts are a flat row for each county, so that an area's are the sum of its counties'.
"""

import numpy as np

from cohortcast.engine.fertility import net_reproduction_rate, total_fertility_rate
from cohortcast.engine.mortality import person_years
from cohortcast.engine.parameters import FEMALE, MALE, SEXES, Array, EngineConfig

# An age with nobody in it takes the plain mean of its races' rates.
TRACE = 1e-9


def vital_counts(
    cohorts: Array, fertility: Array, survival: Array, birth_survival: Array, config: EngineConfig
) -> Array:
    """People and their survivors by sex and age, surviving infants by sex, and births by age."""
    people, ages = cohorts + TRACE, config.fertile_ages
    parts = (
        people.sum(axis=1),
        np.einsum("crsa,crsa->csa", people, survival),
        np.einsum("crs,crs->cs", people[..., 0], birth_survival),
        np.einsum("cra,cra->ca", people[:, :, FEMALE, ages], fertility[..., ages]),
    )
    return np.concatenate([part.reshape(len(cohorts), -1) for part in parts], axis=1)


def vital_indicators(counts: Array, config: EngineConfig) -> dict[str, Array]:
    """Each age's rate is the area's births or survivors at that age over its people."""
    cells = len(SEXES) * (config.max_age + 1)
    *by_sex, births = np.split(counts, [cells, 2 * cells, 2 * cells + len(SEXES)], axis=1)
    people, survivors, infants = (part.reshape(len(counts), len(SEXES), -1) for part in by_sex)
    fertility = np.zeros((len(counts), config.max_age + 1))
    fertility[:, config.fertile_ages] = births / people[:, FEMALE, config.fertile_ages]
    lived = person_years(survivors / people, infants[..., 0] / people[..., 0])
    male, female = lived[:, MALE].sum(axis=-1), lived[:, FEMALE].sum(axis=-1)
    return {
        "total_fertility_rate": total_fertility_rate(fertility, config),
        "net_reproduction_rate": net_reproduction_rate(fertility, lived[:, FEMALE], config),
        "life_expectancy_male": male,
        "life_expectancy_female": female,
        "life_expectancy": female + config.male_birth_share * (male - female),
    }


def median_age(up_to_age: Array) -> Array:
    """Column a of each row counts the people aged a or less. Within an age they lie evenly."""
    younger = np.pad(up_to_age, ((0, 0), (1, 0)))
    half, rows = younger[:, -1] / 2, np.arange(len(younger))
    age = (up_to_age < half[:, None]).sum(axis=1)
    at_age = younger[rows, age + 1] - younger[rows, age]
    return age + (half - younger[rows, age]) / np.where(at_age > 0, at_age, np.nan)

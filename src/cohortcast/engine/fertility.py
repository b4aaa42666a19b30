"""Births. Fertility arrays have the axes (county, race, age)."""

import numpy as np

from cohortcast.engine.parameters import FEMALE, Array, EngineConfig, Scenario


def births_by_sex(
    population: Array, fertility: Array, config: EngineConfig, child_races: Array | None = None
) -> Array:
    """B(r) = sum over mothers' races m of C(m, r) x sum of P(a, Female, m) F(a, m), split by sex.

    `child_races` is C, by county. Without it a child takes its mother's race.
    """
    ages = config.fertile_ages
    births = np.einsum("cra,cra->cr", population[:, :, FEMALE, ages], fertility[..., ages])
    if child_races is not None:
        births = np.einsum("cm,cmr->cr", births, child_races)
    return split_by_sex(births, config)


def split_by_sex(births: Array, config: EngineConfig) -> Array:
    return births[..., None] * np.array([config.male_birth_share, 1 - config.male_birth_share])


def fertility_factor(scenario: Scenario, years_ahead: int) -> float:
    """The change applies at once; the trend compounds from the launch."""
    return (1 + scenario.fertility_change) * (1 + scenario.fertility_trend) ** years_ahead


def total_fertility_rate(fertility: Array, config: EngineConfig) -> Array:
    return fertility[..., config.fertile_ages].sum(axis=-1)


def net_reproduction_rate(fertility: Array, years_lived: Array, config: EngineConfig) -> Array:
    """Daughters per newborn girl: sum of L(a) F(a), times the female share of births."""
    children = total_fertility_rate(fertility * years_lived, config)
    return children * (1 - config.male_birth_share)

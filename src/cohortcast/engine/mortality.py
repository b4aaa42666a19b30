"""Survival. S(a) is the share of those aged a who are alive a year later."""

import numpy as np

from cohortcast.engine.parameters import Array


def survive(population: Array, survival: Array, surviving_births: Array) -> Array:
    """P(a+1) = P(a) S(a). The open top age also keeps its own survivors."""
    survivors = np.empty(population.shape)
    # One flat pass is faster than a strided one. What spills over from each top age into the
    # next row's age 0 is then overwritten by births.
    np.multiply(population.ravel()[:-1], survival.ravel()[:-1], out=survivors.ravel()[1:])
    survivors[..., 0] = surviving_births
    survivors[..., -1] += population[..., -1] * survival[..., -1]
    return survivors


def improve_survival(survival: Array, yearly_improvement: float, years_ahead: int) -> Array:
    """The chance of dying, 1 - S, falls by the same fraction each year."""
    return scale_mortality(survival, (1 - yearly_improvement) ** years_ahead)


def scale_mortality(survival: Array, factor: Array | float) -> Array:
    """S becomes 1 - factor x (1 - S), and no less than 0."""
    if np.all(factor == 1):
        return survival
    scaled = survival * factor
    scaled += 1 - factor
    return np.maximum(scaled, 0) if np.any(factor > 1) else scaled


def person_years(survival: Array, birth_survival: Array) -> Array:
    """L(a) per birth. The top age holds T, all the years lived from that age on."""
    steps = np.concatenate([birth_survival[..., None], survival[..., :-1]], axis=-1)
    lived = np.cumprod(steps, axis=-1)
    with np.errstate(divide="ignore"):
        lived[..., -1] /= 1 - survival[..., -1]
    return lived

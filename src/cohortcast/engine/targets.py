"""Turning a target into the factor or rate that meets it, given the year's starting population."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.indicators import vital_counts, vital_indicators
from cohortcast.engine.parameters import FEMALE, MALE, Array, EngineConfig
from cohortcast.engine.paths import PathYear, fertility_on_path, survival_on_path
from cohortcast.engine.projection import Assumptions

FERTILITY = 2
# Which of a county's three factors each target moves. One sex's target comes before both sexes'.
MOVED_BY = {
    "total_fertility_rate": [FERTILITY],
    "life_expectancy_male": [MALE],
    "life_expectancy_female": [FEMALE],
    "life_expectancy": [MALE, FEMALE],
}
TOLERANCE = 1e-9
MOST_STEPS = 30
LARGEST_LOG_FACTOR = 8


@dataclass(frozen=True)
class Target:
    """`value` is NaN for a county with none. Where `is_for_state`, it is the whole state's."""

    value: Array
    is_for_state: NDArray[np.bool_]


def meet_state_migration(
    path: PathYear, population: Array, net_migrants: float, shares: NDArray[np.bool_]
) -> PathYear:
    """Add one rate to every county that `shares`, so that their differences are kept."""
    expected = (path.domestic_rate + path.international_rate) @ population
    missing = net_migrants - expected - path.migrant_count.sum()
    added_rate = missing / max(population[shares].sum(), 1)
    return replace(path, domestic_rate=path.domestic_rate + added_rate * shares)


def meet_vital_targets(
    path: PathYear,
    launch: Assumptions,
    cohorts: Array,
    targets: Mapping[str, Target],
    config: EngineConfig,
) -> PathYear:
    """Counties meet their own targets first. The others then move alike to meet the state's."""
    factors = np.column_stack([path.mortality_factor, path.fertility_factor])
    is_settled = np.zeros(factors.shape, dtype=bool)

    def with_factors(trial: Array) -> PathYear:
        return replace(path, mortality_factor=trial[:, :FERTILITY], fertility_factor=trial[:, -1])

    def meet(name: str, is_pooled: bool) -> None:
        target = targets[name]
        counties = ~np.isnan(target.value) & (target.is_for_state == is_pooled)
        if not counties.any():
            return
        is_moved = np.outer(counties, np.isin(range(3), MOVED_BY[name])) & ~is_settled
        factors[is_moved & (factors == 0)] = 1

        def gap(log_change: Array) -> Array:
            trial = with_factors(factors * np.exp(log_change[:, None] * is_moved))
            rates = fertility_on_path(launch, trial), *survival_on_path(launch, trial)
            counts = vital_counts(cohorts, *rates, config)
            counts = counts.sum(axis=0, keepdims=True) if is_pooled else counts
            return np.where(counties, vital_indicators(counts, config)[name] - target.value, 0)

        factors[:] *= np.exp(_root(gap, len(factors))[:, None] * is_moved)
        is_settled[is_moved] = True

    for is_pooled in (False, True):
        for name in filter(targets.__contains__, MOVED_BY):
            meet(name, is_pooled)
    return with_factors(factors)


def _root(gap: Callable[[Array], Array], count: int) -> Array:
    """The secant method, for all counties at once. A target out of reach ends at a bound."""
    before, guess = np.zeros(count), np.full(count, 0.01)
    gap_before = gap(before)
    for _ in range(MOST_STEPS):
        gap_now = gap(guess)
        rise = gap_now - gap_before
        is_open = (np.abs(gap_now) > TOLERANCE) & (rise != 0)
        if not is_open.any():
            break
        step = np.divide(gap_now * (guess - before), rise, out=np.zeros(count), where=is_open)
        before, gap_before = guess, gap_now
        guess = np.clip(guess - np.clip(step, -1, 1), -LARGEST_LOG_FACTOR, LARGEST_LOG_FACTOR)
    return guess

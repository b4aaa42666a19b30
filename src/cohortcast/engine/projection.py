"""The yearly step, and the loop over years."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.controls import Controls, hold_to_totals
from cohortcast.engine.fertility import births_by_sex, fertility_factor
from cohortcast.engine.migration import Migration, migrate, under_scenario
from cohortcast.engine.mortality import improve_survival, survive
from cohortcast.engine.parameters import Array, EngineConfig, Scenario, county_totals

COMPONENTS = ("births", "deaths", "domestic_migration", "international_migration", "adjustment")


@dataclass(frozen=True)
class Assumptions:
    """Everything that carries the population through one year."""

    fertility: Array  # (county, race, age)
    survival: Array  # (county, race, sex, age)
    birth_survival: Array  # (county, race, sex)
    migration: Migration
    controls: Controls | None = None
    child_races: Array | None = None  # (county, mother's race, child's race)

    def under(self, scenario: Scenario, years_ahead: int, sd_count: Array) -> "Assumptions":
        """For frames of rates, which have no table of paths."""
        improvement = scenario.mortality_improvement
        factor = fertility_factor(scenario, years_ahead)
        return replace(
            self,
            fertility=self.fertility if factor == 1 else self.fertility * factor,
            survival=improve_survival(self.survival, improvement, years_ahead),
            birth_survival=improve_survival(self.birth_survival, improvement, years_ahead),
            migration=under_scenario(self.migration, scenario, sd_count),
        )


@dataclass(frozen=True)
class ProjectedYear:
    """The cohorts on July 1, and each county's flows over the twelve months before."""

    year: int
    assumptions: Assumptions
    cohorts: Array
    population: Array
    births: Array
    deaths: Array
    domestic_migration: Array
    international_migration: Array
    adjustment: Array  # added by flooring at zero and by control totals
    floored_cohorts: NDArray[np.intp]


def project(
    cohorts: Array,
    years: Iterable[int],
    assumptions_for: Callable[[int], Assumptions],
    config: EngineConfig,
) -> Iterator[ProjectedYear]:
    """Carry `cohorts`, the population of the year before the first, through each year."""
    total = county_totals(cohorts)
    for year in years:
        projected = step(cohorts, total, year, assumptions_for(year), config)
        cohorts, total = projected.cohorts, projected.population
        yield projected


def step(
    cohorts: Array, total: Array, year: int, assumptions: Assumptions, config: EngineConfig
) -> ProjectedYear:
    """One year. `total` is each county's sum of `cohorts`."""
    newborns = births_by_sex(cohorts, assumptions.fertility, config, assumptions.child_races)
    survivors = survive(cohorts, assumptions.survival, newborns * assumptions.birth_survival)
    cohorts, international = migrate(survivors, assumptions.migration, total)
    births = county_totals(newborns)
    surviving = county_totals(survivors)
    population = migrated = county_totals(cohorts)

    floored = np.zeros(len(cohorts), dtype=np.intp)
    if cohorts.min() < 0:
        floored = (cohorts < 0).sum(axis=(1, 2, 3))
        cohorts = np.maximum(cohorts, 0)
        population = county_totals(cohorts)
    if assumptions.controls:
        cohorts = hold_to_totals(cohorts, assumptions.controls)
        population = county_totals(cohorts)

    return ProjectedYear(
        year=year,
        assumptions=assumptions,
        cohorts=cohorts,
        population=population,
        births=births,
        deaths=total + births - surviving,
        domestic_migration=migrated - surviving - international,
        international_migration=international,
        adjustment=population - migrated,
        floored_cohorts=floored,
    )

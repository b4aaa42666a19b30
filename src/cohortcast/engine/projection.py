"""The yearly step, and the loop over years."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.controls import Controls, county_targets, hold_to_totals
from cohortcast.engine.fertility import births_by_sex, fertility_factor
from cohortcast.engine.group_quarters import Changes, apply_changes, keep_nursing_size
from cohortcast.engine.held import Held, People
from cohortcast.engine.migration import Migration, beside_held, migrate, under_scenario
from cohortcast.engine.mortality import improve_survival, survive
from cohortcast.engine.parameters import Array, EngineConfig, Scenario, county_totals

COMPONENTS = ("births", "deaths", "domestic_migration", "international_migration", "adjustment")
# A cohort that is short of no more people than this was emptied, not overdrawn.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Assumptions:
    """Everything that carries the population through one year."""

    fertility: Array  # (county, race, age), of the women who are not held
    survival: Array  # (county, race, sex, age)
    birth_survival: Array  # (county, race, sex)
    migration: Migration
    controls: Controls | None = None
    child_races: Array | None = None  # (county, mother's race, child's race)
    group_quarters: Changes | None = None
    held_fertility: Array | None = None  # None: held women bear no children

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
    held: Held | None = None
    moving: Array | None = None  # the cohorts less the held

    @property
    def people(self) -> People:
        moving = self.cohorts if self.moving is None else self.moving
        return People(self.cohorts, self.population, moving, self.held)


def project(
    cohorts: Array,
    years: Iterable[int],
    assumptions_for: Callable[[int], Assumptions],
    config: EngineConfig,
) -> Iterator[ProjectedYear]:
    """Carry `cohorts`, the population of the year before the first, through each year."""
    people = People.of(cohorts)
    for year in years:
        projected = step(people, year, assumptions_for(year), config)
        people = projected.people
        yield projected


def step(start: People, year: int, assumptions: Assumptions, config: EngineConfig) -> ProjectedYear:
    """One year. The held end it as they began: migrants replace those of them who age or die."""
    births, survivors = survivors_of(start.moving, start, assumptions, config)
    held, migration = start.held, assumptions.migration
    if held is None:
        surviving = not_held = county_totals(survivors)
    else:
        infants = county_totals(survivors[..., 0])
        surviving = infants + np.einsum("crsa,crsa->c", start.cohorts, assumptions.survival)
        # So the migrants who replace the held's dead count toward the level.
        not_held = surviving - held.totals
        migration = beside_held(migration, held, assumptions.survival)
    moving, international = migrate(survivors, migration, start.total, not_held)

    not_there = np.zeros(len(moving))
    if held is not None and assumptions.group_quarters:
        moving, held, not_there = apply_changes(moving, held, assumptions.group_quarters)
    population = _totals(moving, held)
    migrated = population - not_there

    floored = (not_there > ROUNDING).astype(np.intp)
    if moving.min() < 0:
        overdrawn = np.maximum(-moving, 0)
        if held is not None:
            before, held = held.cohorts, held.less(overdrawn)
            overdrawn -= before - held.cohorts
        floored += (overdrawn > ROUNDING).sum(axis=(1, 2, 3))
        moving = np.maximum(moving, 0)
        population = _totals(moving, held)
    if controls := assumptions.controls:
        fixed = 0.0 if held is None else held.totals
        held = held and held.at_most(county_targets(county_totals(moving), controls, fixed))
        moving = hold_to_totals(moving, controls, fixed)
        if held is not None and assumptions.group_quarters:
            held = keep_nursing_size(moving, held, assumptions.group_quarters)
        population = _totals(moving, held)

    return ProjectedYear(
        year=year,
        assumptions=assumptions,
        cohorts=moving if held is None else moving + held.cohorts,
        population=population,
        births=births,
        deaths=start.total + births - surviving,
        domestic_migration=migrated - surviving - international,
        international_migration=international,
        adjustment=population - migrated,
        floored_cohorts=floored,
        held=held,
        moving=moving,
    )


def survivors_of(
    cohorts: Array, parents: People, assumptions: Assumptions, config: EngineConfig
) -> tuple[Array, Array]:
    """Each county's births, and `cohorts` a year older with the infants who live."""
    races = assumptions.child_races
    newborns = births_by_sex(parents.moving, assumptions.fertility, config, races)
    if parents.held is not None and assumptions.held_fertility is not None:
        newborns += births_by_sex(parents.held.cohorts, assumptions.held_fertility, config, races)
    infants = newborns * assumptions.birth_survival
    return county_totals(newborns), survive(cohorts, assumptions.survival, infants)


def _totals(moving: Array, held: Held | None) -> Array:
    return county_totals(moving) + (0 if held is None else held.totals)

"""Net migration: an age pattern, moved up or down to meet each county's level."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.held import Held
from cohortcast.engine.mortality import survive
from cohortcast.engine.parameters import Array, Scenario, county_totals, per_county


@dataclass(frozen=True)
class Level:
    """Net migrants per resident at the start of the year, for each county."""

    domestic_rate: Array
    international_rate: Array


@dataclass(frozen=True)
class Replacement:
    """Where `cohorts` is true, migration is rate x survivors + count, whatever else applies."""

    cohorts: NDArray[np.bool_]
    rate: Array
    count: Array
    # The counties whose other cohorts make up the difference, so that the level is still met.
    keeps_level: NDArray[np.bool_] | None = None


@dataclass(frozen=True)
class Migration:
    """One year's assumptions. Cohorts go by their age at the end of the year."""

    rate: Array | None = None  # on the survivors
    count: Array | None = None
    level: Level | None = None  # None: whatever the cohorts add up to
    change: float = 0.0  # moves a county's net migration N by change x |N|
    extra_count: Array | None = None  # per county
    age_weights: Array | None = None  # who makes up the difference to the level; None: all alike
    replacement: Replacement | None = None
    events: Array | None = None  # one-off counts, on top of everything
    immigrants: Array | None = None  # each cohort's share of the level's international migrants
    ratio: Array | None = None  # 1 + rate, given in its place, which saves a pass
    is_closed: NDArray[np.bool_] | None = None  # the counties where no migrants replace the held


def beside_held(migration: Migration, held: Held, survival: Array) -> Migration:
    """Turn what is assumed of everyone into what it means for those who are not held.

    Where a cohort's migration is given, or there is none, its held people age like anyone, and
    their places are filled from the cohort below.
    """
    if migration.is_closed is None and migration.replacement is None:
        return migration
    aged = survive(held.cohorts, survival, np.zeros(survival.shape[:-1]))
    if migration.is_closed is not None:
        count = (aged - held.cohorts) * per_county(migration.is_closed)
        migration = replace(migration, count=count)
    if given := migration.replacement:
        count = given.count + aged * (1 + given.rate) - held.cohorts
        migration = replace(migration, replacement=replace(given, count=count))
    return migration


def under_scenario(migration: Migration, scenario: Scenario, sd_count: Array) -> Migration:
    """`sd_count` is one standard deviation of each county's yearly net migrants.

    It stays a fixed count, because as a rate it would compound without limit in a boom county.
    """
    if scenario.migration == "none":
        migration = Migration(age_weights=migration.age_weights)
    extra_count = scenario.migration_sd * sd_count if scenario.migration_sd else None
    return replace(migration, change=scenario.migration_change, extra_count=extra_count)


def migrate(
    survivors: Array, migration: Migration, starting_total: Array, surviving: Array | None = None
) -> tuple[Array, Array]:
    """The cohorts after migration, not yet floored, and each county's international part.

    `surviving` is what each county's cohorts would sum to with no net migration. By default it is
    the sum of `survivors`.
    """
    if migration.ratio is not None:
        cohorts = survivors * migration.ratio
    elif migration.rate is None:
        cohorts = survivors.copy()
    else:
        cohorts = survivors * migration.rate
        cohorts += survivors
    if migration.count is not None:
        cohorts += migration.count

    international = np.zeros(len(cohorts))
    if migration.level or migration.extra_count is not None:
        if migration.level:
            international = migration.level.international_rate * starting_total
            if migration.immigrants is not None:
                cohorts += migration.immigrants * per_county(np.maximum(international, 0))
        by_age = _by_age(cohorts)
        surviving = county_totals(survivors) if surviving is None else surviving
        net = patterned = by_age.sum(axis=1) - surviving
        if migration.level:
            net = migration.level.domestic_rate * starting_total + international
        if migration.extra_count is not None:
            net = net + migration.extra_count
        _spread(cohorts, net - patterned, migration, by_age)
    if migration.change:
        moved = cohorts - survivors
        net, gross = county_totals(moved), county_totals(np.abs(moved))
        cohorts += np.abs(moved) * per_county(change_per_mover(net, gross, migration.change))

    if given := migration.replacement:
        own = survivors * (1 + given.rate) + given.count
        replaced = county_totals(survivors * given.cohorts)
        if given.keeps_level is not None:
            displaced = county_totals((cohorts - own) * given.cohorts)
            cohorts *= ~given.cohorts
            _spread(cohorts, displaced * given.keeps_level, migration, _by_age(cohorts))
            replaced *= ~given.keeps_level
        cohorts = np.where(given.cohorts, own, cohorts)
        international *= 1 - replaced / np.maximum(county_totals(survivors), 1e-300)
    if migration.events is not None:
        cohorts += migration.events
    return cohorts, international


def change_per_mover(net: Array, gross: Array, change: float) -> Array:
    """Net migration N moves by change x |N|, which each cohort shares by how many it moves."""
    return change * np.abs(net) / np.where(gross > 0, gross, np.inf)


def _by_age(cohorts: Array) -> Array:
    return np.einsum("crsa->ca", cohorts)


def _spread(cohorts: Array, migrants: Array, migration: Migration, by_age: Array) -> None:
    """Add each county's migrants in place, in proportion to cohort size times age weight."""
    age_count = cohorts.shape[-1]
    weights = np.ones(age_count) if migration.age_weights is None else migration.age_weights
    # Only a count can have overdrawn a cohort by now.
    exposed = cohorts if migration.count is None else np.maximum(cohorts, 0)
    exposure = (by_age if exposed is cohorts else _by_age(exposed)) @ weights
    is_empty = exposure < 1e-12
    added_rate = per_county(migrants / np.where(is_empty, np.inf, exposure)) * weights
    if exposed is cohorts:
        cohorts *= 1 + added_rate
    else:
        cohorts += exposed * added_rate
    if is_empty.any():
        even = weights / weights.sum() / (cohorts[0].size / age_count)
        cohorts[is_empty] += per_county(migrants[is_empty]) * even

"""The columns of `migration_rates`: what the engine is given, and what it comes to."""

import numpy as np

from cohortcast.engine.held import People
from cohortcast.engine.parameters import Array
from cohortcast.engine.projection import step, survivors_of
from cohortcast.runs.arrays import CONFIG
from cohortcast.runs.inputs import StateLaunch

LAUNCH_MIGRATION = ("migration_rate", "pattern_rate", "immigrant_share", "held_population")


def launch_migration(state: StateLaunch, people: People) -> dict[str, Array]:
    """`migration_rate` is read off one year of the engine at the recent average level."""
    rates = state.rates
    after = step(people, state.launch_year + 1, rates, CONFIG).cohorts
    _, survivors = survivors_of(people.cohorts, people, rates, CONFIG)
    columns = (
        (after - survivors) / np.maximum(survivors, 1),
        np.asarray(rates.migration.ratio) - 1,
        rates.migration.immigrants,
        people.held and people.held.cohorts,
    )
    return {name: np.asarray(c) for name, c in zip(LAUNCH_MIGRATION, columns, strict=True)}

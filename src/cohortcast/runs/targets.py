"""One scenario's rows of `int_county_targets`, handed to the engine's solvers."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cohortcast.engine.held import People
from cohortcast.engine.indicators import vital_counts, vital_indicators
from cohortcast.engine.parameters import Array
from cohortcast.engine.paths import PathYear
from cohortcast.engine.projection import Assumptions
from cohortcast.engine.targets import Target, meet_state_migration, meet_vital_targets
from cohortcast.runs.arrays import CONFIG
from cohortcast.runs.inputs import StateLaunch


def counts_under(people: People, rates: Assumptions) -> Array:
    fertility = people.per_woman(rates.fertility, rates.held_fertility)
    return vital_counts(people.cohorts, fertility, rates.survival, rates.birth_survival, CONFIG)


class ScenarioTargets:
    def __init__(self, state: StateLaunch, at_launch: People, scenario: str | None) -> None:
        self._state = state
        self._rows = state.targets[state.targets["scenario"] == scenario]
        if not self._rows.empty:
            counts = counts_under(at_launch, state.rates)
            self._counties_at_launch = vital_indicators(counts, CONFIG)
            self._state_at_launch = vital_indicators(counts.sum(axis=0, keepdims=True), CONFIG)

    def meet(self, path: PathYear, year: int, people: People) -> PathYear:
        if self._rows.empty:
            return path
        cohorts, population = people.cohorts, people.total
        by_quantity = dict(list(self._rows[self._rows["year"] == year].groupby("quantity")))
        migration = by_quantity.pop("migration", self._rows[:0]).query("is_for_state")
        if not migration.empty:
            given = migration.iloc[0]
            per = population.sum() if given["measure"] == "migration_rate" else 1
            shares = np.isin(range(len(cohorts)), migration["county"])
            path = meet_state_migration(path, population, given["given_part"] * per, shares)
        targets = {name: self._target(name, rows) for name, rows in by_quantity.items()}
        rates = replace(self._state.rates, fertility=people.per_woman(self._state.rates.fertility))
        return meet_vital_targets(path, rates, cohorts, targets, CONFIG)

    def _target(self, name: str, rows: pd.DataFrame) -> Target:
        by_county = rows.set_index("county").reindex(range(len(self._state.geoids)))
        is_for_state = by_county["is_for_state"].eq(True).to_numpy(bool)
        at_launch = np.where(
            is_for_state, self._state_at_launch[name], self._counties_at_launch[name]
        )
        value = by_county["launch_weight"] * at_launch + by_county["given_part"]
        return Target(value.to_numpy(float), is_for_state)

"""One state's group quarters: from their tables to the engine, and back."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

from cohortcast.engine.group_quarters import Changes, TypedEvent
from cohortcast.engine.held import CENSUS_TYPES, HELD_TYPES, NURSING, UNKNOWN, Held, People
from cohortcast.engine.parameters import SEXES, Array
from cohortcast.runs.arrays import AGE_COUNT, seed_by_sex_and_age

PUBLISHED_TYPES = (*HELD_TYPES[:-1], NURSING)


def usual_ages(national_rates: DuckDBPyRelation) -> dict[str, Array]:
    rates = dict(zip(CENSUS_TYPES, seed_by_sex_and_age(national_rates, *CENSUS_TYPES), strict=True))
    return rates | {UNKNOWN: rates["other_noninstitutional"]}


def held_at_base(
    rows: pd.DataFrame, geoids: pd.Index, population: Array
) -> tuple[Held, NDArray[np.bool_]]:
    """From rows of `int_held_people`. Each cohort's held have its race mix.

    Also says which counties' nursing homes are only a part of their `unknown`.
    """
    slots = len(HELD_TYPES) + 1
    residents = np.zeros((len(geoids), slots, len(SEXES), AGE_COUNT))
    county, is_held = geoids.get_indexer(rows["geoid"]), rows["is_held"].to_numpy(bool)
    slot = np.where(is_held, pd.Index(HELD_TYPES).get_indexer(rows["type"]), slots - 1)
    by_age = np.array(list(rows["by_age"])).reshape(-1, AGE_COUNT)
    residents[county, slot, pd.Index(SEXES).get_indexer(rows["sex"])] = by_age
    held, nursing = residents[:, :-1], residents[:, -1]

    everyone = population.sum(axis=1)
    race_mix = population / (everyone[:, None] + 1e-300)
    share = np.minimum(nursing / np.maximum(everyone - held.sum(axis=1), 1e-9), 1)
    lacks_types = np.isin(range(len(geoids)), county[~is_held & (rows["type"] == UNKNOWN)])
    return Held(held[:, :, None] * race_mix[:, None], share), lacks_types


@dataclass(frozen=True)
class StateGroupQuarters:
    changes: pd.DataFrame  # rows of `int_group_quarters_changes`
    geoids: pd.Index
    races: list[str]
    lacks_types: NDArray[np.bool_]
    usual_ages: dict[str, Array]

    def by_year(self, scenario: str | None) -> dict[int, Changes]:
        """With no scenario, the years from the base year to the launch."""
        named = self.changes["scenario"]
        rows = self.changes[named.isna() if scenario is None else named == scenario]
        return {
            int(of_year["year"].iloc[0]): self._changes(of_year)
            for _, of_year in rows.groupby("year")
        }

    def count(self, people: People) -> tuple[Array, Array]:
        """Each county's people in group quarters by age, and by the `PUBLISHED_TYPES`."""
        held = people.held
        assert held is not None
        nursing = held.in_nursing_homes(people.moving).sum(axis=1)
        in_homes = nursing.sum(axis=1)
        by_type = np.column_stack([held.sizes[:, :-1], in_homes * ~self.lacks_types])
        by_type[:, PUBLISHED_TYPES.index(UNKNOWN)] += in_homes * self.lacks_types
        return held.group_quarters_by_age + nursing, by_type

    def _changes(self, rows: pd.DataFrame) -> Changes:
        sizes = {
            str(name): of_type.set_index("geoid")["people"].reindex(self.geoids).to_numpy(float)
            for name, of_type in rows[~rows["is_event"]].groupby("type")
        }
        events = [self._event(row) for _, row in rows[rows["is_event"]].iterrows()]
        return Changes(events, sizes, self.usual_ages, self.lacks_types)

    def _event(self, row: pd.Series) -> TypedEvent:
        def chosen(names: list[str] | tuple[str, ...], name: str) -> NDArray[np.bool_]:
            return np.array([pd.isna(name) or name == each for each in names])

        ages = np.arange(AGE_COUNT)
        cohorts = (
            chosen(self.races, row["race"])[:, None, None]
            & chosen(SEXES, row["sex"])[:, None]
            & ((row["age_from"] <= ages) & (ages <= row["age_to"]))
        )
        county = list(self.geoids).index(row["geoid"])
        return TypedEvent(county, row["type"], cohorts, row["people"])

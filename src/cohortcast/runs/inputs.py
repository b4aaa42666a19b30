"""The rate tables as arrays, one launch of one state at a time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation

from cohortcast.engine.held import People
from cohortcast.engine.migration import Level, Migration
from cohortcast.engine.parameters import FEMALE, SEXES, Array
from cohortcast.engine.projection import Assumptions
from cohortcast.runs.arrays import AGE_COUNT, CONFIG, by_row_and_age, seed_by_sex_and_age
from cohortcast.runs.group_quarters import StateGroupQuarters, held_at_base, usual_ages

RACE_PATTERN_WIDTH = 5


@dataclass(frozen=True)
class RateTables:
    """The models that the engine reads. Each field is the seed or `int_` model of that name."""

    engine_rows: DuckDBPyRelation
    base_population: DuckDBPyRelation
    fertility_rates: DuckDBPyRelation
    survival_rates: DuckDBPyRelation
    age_pattern: DuckDBPyRelation
    race_pattern: DuckDBPyRelation
    immigrant_ages: DuckDBPyRelation
    migration_weights: DuckDBPyRelation
    child_races: DuckDBPyRelation
    assumption_paths: DuckDBPyRelation
    county_targets: DuckDBPyRelation
    overrides: DuckDBPyRelation
    held_people: DuckDBPyRelation
    group_quarters_ages: DuckDBPyRelation
    group_quarters_changes: DuckDBPyRelation


@dataclass(frozen=True)
class _Profiles:
    """By age, and the same in every county."""

    migration_weights: Array
    immigrant_ages: Array
    usual_ages: dict[str, Array]


@dataclass(frozen=True)
class StateLaunch:
    """One state's inputs. `paths` is in order of scenario, year and county."""

    launch_year: int
    base_year: int
    end_year: int
    is_published: bool
    geoids: list[str]
    is_shown: np.ndarray  # a metro build runs whole states but shows only the metro's counties
    races: list[str]
    people: People  # in the base year
    rates: Assumptions  # as they stood at the launch
    group_quarters: StateGroupQuarters
    paths: pd.DataFrame
    targets: pd.DataFrame
    overrides: pd.DataFrame


def state_launches(tables: RateTables) -> Iterator[StateLaunch]:
    """Read every table at once, so that no query runs while the results stream out."""
    rows = tables.engine_rows.order("engine_row").df()
    cohort_arrays = _cohort_arrays(tables)
    profiles = _Profiles(
        migration_weights=tables.migration_weights.order("age").fetchnumpy()["weight"],
        immigrant_ages=seed_by_sex_and_age(tables.immigrant_ages, "share")[0],
        usual_ages=usual_ages(tables.group_quarters_ages),
    )
    paths = tables.assumption_paths.select("columns(lambda name: name not like '%source')")
    frames = {
        "paths": paths.order("launch_year, scenario, year, geoid").df(),
        "targets": tables.county_targets.df(),
        "child_races": tables.child_races.select("*, left(geoid, 2) as state_fips")
        .order("geoid, mother_race, race")
        .df(),
        "age_pattern": tables.age_pattern.select("*, left(geoid, 2) as state_fips")
        .order("geoid, sex desc")
        .df(),
        "held_people": tables.held_people.select("*, left(geoid, 2) as state_fips").df(),
        "group_quarters_changes": tables.group_quarters_changes.order("all").df(),
        "overrides": tables.overrides.order("priority").df(),
    }
    state_keys = ["launch_year", "state_fips"]
    by_state = {name: frame.groupby(state_keys).indices for name, frame in frames.items()}
    return (
        _state_launch(
            state_rows,
            cohort_arrays,
            profiles,
            {name: frame.iloc[by_state[name].get(key, [])] for name, frame in frames.items()},
        )
        for key, state_rows in rows.groupby(state_keys)
    )


def _cohort_arrays(tables: RateTables) -> dict[str, Array]:
    """Each has a row for each engine row, and a column for each age."""

    def scattered(table: DuckDBPyRelation, keys: str, value: str) -> Array:
        rows = tables.engine_rows.select(f"{keys}, engine_row as position")
        return by_row_and_age(table, rows, value)[0]

    cohort, race = "launch_year, geoid, race, sex", "launch_year, geoid, race"
    at_birth = tables.survival_rates.filter("age = 0")
    by_group = scattered(tables.race_pattern.select("*, age_group as age"), race, "log_rate")
    return {
        "population": scattered(tables.base_population, cohort, "population"),
        "fertility": scattered(tables.fertility_rates, race, "fertility_rate"),
        "survival": scattered(tables.survival_rates, cohort, "survival_rate"),
        "birth_survival": scattered(at_birth, cohort, "birth_survival_rate")[:, :1].copy(),
        "race_pattern": np.nan_to_num(by_group[:, : CONFIG.max_age // RACE_PATTERN_WIDTH + 1]),
    }


def _state_launch(
    rows: pd.DataFrame,
    cohort_arrays: dict[str, Array],
    profiles: _Profiles,
    frames: dict[str, pd.DataFrame],
) -> StateLaunch:
    counties = rows.drop_duplicates("geoid")
    geoids = pd.Index(counties["geoid"])
    races = list(rows["race"].unique())
    first = rows.iloc[0]
    span = slice(first["engine_row"], first["engine_row"] + len(rows))
    arrays = {
        name: array[span].reshape(len(geoids), len(races), len(SEXES), -1)
        for name, array in cohort_arrays.items()
    }
    overrides = frames["overrides"]
    child_races = frames["child_races"]["share"].to_numpy()
    population = arrays["population"]
    held, lacks_types = held_at_base(frames["held_people"], geoids, population)
    return StateLaunch(
        launch_year=int(first["launch_year"]),
        base_year=int(first["base_year"]),
        end_year=int(first["end_year"]),
        is_published=bool(first["is_published"]),
        geoids=list(geoids),
        is_shown=counties["is_shown"].to_numpy(),
        races=races,
        people=People.of(population, held),
        rates=Assumptions(
            fertility=arrays["fertility"][:, :, FEMALE].copy(),
            survival=arrays["survival"],
            birth_survival=arrays["birth_survival"][..., 0],
            migration=_migration(rows, frames["age_pattern"], arrays["race_pattern"], profiles),
            child_races=child_races.reshape(len(geoids), len(races), len(races)),
        ),
        group_quarters=StateGroupQuarters(
            frames["group_quarters_changes"], geoids, races, lacks_types, profiles.usual_ages
        ),
        paths=frames["paths"],
        targets=frames["targets"].assign(county=geoids.get_indexer(frames["targets"]["geoid"])),
        overrides=overrides.assign(
            cell=(overrides["engine_row"] - span.start) * AGE_COUNT + overrides["age"]
        ),
    )


def _migration(
    rows: pd.DataFrame, age_pattern: pd.DataFrame, race_pattern: Array, profiles: _Profiles
) -> Migration:
    """The pattern is exp(the age's log rate + the race's). The level is the recent average."""
    counties = rows.drop_duplicates("geoid")
    by_age = np.stack(list(age_pattern["by_age"])).reshape(len(counties), 1, -1, AGE_COUNT)
    by_race = np.repeat(race_pattern, RACE_PATTERN_WIDTH, axis=-1)[..., :AGE_COUNT]
    immigrant_races = rows["immigrant_share"].to_numpy(float).reshape(*by_race.shape[:-1], 1)
    return Migration(
        ratio=np.exp((by_age + by_race) * rows["has_own_pattern"].iloc[0]),
        level=Level(*counties[["domestic_rate", "international_rate"]].to_numpy(float).T),
        age_weights=profiles.migration_weights,
        immigrants=immigrant_races * profiles.immigrant_ages,
    )

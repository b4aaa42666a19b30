"""The rate tables as arrays, one launch of one state at a time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation

from cohortcast.engine.migration import Migration
from cohortcast.engine.parameters import FEMALE, SEXES, Array, EngineConfig
from cohortcast.engine.projection import Assumptions

CONFIG = EngineConfig()
AGE_COUNT = CONFIG.max_age + 1


@dataclass(frozen=True)
class RateTables:
    """The models that the engine reads. Each field is the `int_` model of that name."""

    engine_rows: DuckDBPyRelation
    base_population: DuckDBPyRelation
    fertility_rates: DuckDBPyRelation
    survival_rates: DuckDBPyRelation
    migration_rates: DuckDBPyRelation
    migration_weights: DuckDBPyRelation
    child_races: DuckDBPyRelation
    assumption_paths: DuckDBPyRelation
    county_targets: DuckDBPyRelation
    overrides: DuckDBPyRelation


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
    population: Array
    rates: Assumptions  # as they stood at the launch
    paths: pd.DataFrame
    targets: pd.DataFrame
    overrides: pd.DataFrame


def state_launches(tables: RateTables) -> Iterator[StateLaunch]:
    """Read every table at once, so that no query runs while the results stream out."""
    rows = tables.engine_rows.order("engine_row").df()
    keys = "launch_year, geoid, race, sex"
    cohort_arrays = {
        "population": _by_row_and_age(tables, tables.base_population, keys, "population"),
        "fertility": _by_row_and_age(
            tables, tables.fertility_rates, "launch_year, geoid, race", "fertility_rate"
        ),
        "survival": _by_row_and_age(tables, tables.survival_rates, keys, "survival_rate"),
        "birth_survival": _by_row_and_age(
            tables, tables.survival_rates.filter("age = 0"), keys, "birth_survival_rate"
        )[:, :1].copy(),
        "migration_rate": _by_row_and_age(tables, tables.migration_rates, keys, "migration_rate"),
    }
    weights = tables.migration_weights.order("age").fetchnumpy()["weight"]
    paths = tables.assumption_paths.select("columns(lambda name: name not like '%source')")
    frames = {
        "paths": paths.order("launch_year, scenario, year, geoid").df(),
        "targets": tables.county_targets.df(),
        "child_races": tables.child_races.select("*, left(geoid, 2) as state_fips")
        .order("geoid, mother_race, race")
        .df(),
        "overrides": tables.overrides.order("priority").df(),
    }
    state_keys = ["launch_year", "state_fips"]
    by_state = {name: frame.groupby(state_keys).indices for name, frame in frames.items()}
    return (
        _state_launch(
            state_rows,
            cohort_arrays,
            weights,
            {name: frame.iloc[by_state[name].get(key, [])] for name, frame in frames.items()},
        )
        for key, state_rows in rows.groupby(state_keys)
    )


def _by_row_and_age(tables: RateTables, table: DuckDBPyRelation, keys: str, value: str) -> Array:
    """Scatter a column into place, which is much faster than sorting the table by its keys.

    A cell that the table lacks stays NaN, and would fail the tests on the projection.
    """
    rows = tables.engine_rows.select(f"{keys}, engine_row").set_alias("engine_rows")
    cells = table.join(rows, keys).select(f"engine_row, age, {value}").fetchnumpy()
    array = np.full((len(rows), AGE_COUNT), np.nan)
    array[cells["engine_row"], cells["age"]] = cells[value]
    return array


def _state_launch(
    rows: pd.DataFrame,
    cohort_arrays: dict[str, Array],
    weights: Array,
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
    return StateLaunch(
        launch_year=int(first["launch_year"]),
        base_year=int(first["base_year"]),
        end_year=int(first["end_year"]),
        is_published=bool(first["is_published"]),
        geoids=list(geoids),
        is_shown=counties["is_shown"].to_numpy(),
        races=races,
        population=arrays["population"],
        rates=Assumptions(
            fertility=arrays["fertility"][:, :, FEMALE].copy(),
            survival=arrays["survival"],
            birth_survival=arrays["birth_survival"][..., 0],
            migration=Migration(rate=arrays["migration_rate"], age_weights=weights),
            child_races=child_races.reshape(len(geoids), len(races), len(races)),
        ),
        paths=frames["paths"],
        targets=frames["targets"].assign(county=geoids.get_indexer(frames["targets"]["geoid"])),
        overrides=overrides.assign(
            cell=(overrides["engine_row"] - span.start) * AGE_COUNT + overrides["age"]
        ),
    )

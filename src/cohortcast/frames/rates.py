"""Each frame as the array that the engine takes, checked on the way."""

import numpy as np
import pandas as pd

from cohortcast.engine.migration import Migration
from cohortcast.engine.parameters import FEMALE, Array, EngineConfig
from cohortcast.errors import InvalidInputError
from cohortcast.frames.grid import Grid, require_columns, rows_for_year

MIGRATION_COLUMNS = ("net_migration", "migration_rate")


def rows_of(population: pd.DataFrame, year: int | None) -> pd.DataFrame:
    """A frame of one year is taken whole, whatever its date."""
    if "year" not in population or population["year"].nunique() <= 1:
        return population
    if year is None:
        raise InvalidInputError("population has several years, so the year must be given.")
    if not (population["year"] == year).any():
        raise InvalidInputError(f"population has no rows for {year}.")
    return population[population["year"] == year]


def population_array(
    grid: Grid, population: pd.DataFrame, year: int | None, is_whole: bool = True
) -> Array:
    given = grid.array(rows_of(population, year), "population", "population")
    cohorts = grid.zero_filled(given, "population", is_whole)
    _refuse(grid, cohorts < 0, "population is negative in")
    return cohorts


def fertility_array(
    grid: Grid,
    rates: pd.DataFrame,
    year: int | None,
    config: EngineConfig,
    held: np.ndarray | bool = True,
) -> Array:
    name = "fertility_rates"
    require_columns(rates, name, "age", "race", "fertility_rate")
    rows = rows_for_year(rates, name, year)
    given = grid.array(rows[~(rows["age"] > config.max_age)], name, "fertility_rate")
    needed = np.zeros(grid.shape)
    needed[:, :, FEMALE, config.fertile_ages] = given[:, :, FEMALE, config.fertile_ages]
    _refuse(grid, needed < 0, "fertility_rate is negative in")
    return grid.zero_filled(needed, name, held)[:, :, FEMALE]


def survival_arrays(
    grid: Grid, rates: pd.DataFrame, year: int | None, needed: np.ndarray | bool = True
) -> tuple[Array, Array]:
    """S(a), and S(birth), which is 1 unless there is a `birth_survival_rate` column."""
    name = "survival_rates"
    require_columns(rates, name, "age", "sex", "race", "survival_rate")
    rows = rows_for_year(rates, name, year)
    survival = grid.array(rows, name, "survival_rate")
    _refuse(grid, np.isnan(survival) & needed, f"{name} has no row for")
    at_birth = np.ones(grid.shape)
    if "birth_survival_rate" in rows:
        at_birth = grid.array(rows[rows["age"] == 0], name, "birth_survival_rate")
    for shares in (survival, at_birth):
        _refuse(grid, (shares < 0) | (shares > 1), "survival is outside 0 to 1 in")
    return np.nan_to_num(survival), np.nan_to_num(at_birth[..., 0], nan=1.0)


def migration_column(rates: pd.DataFrame) -> str:
    given = [column for column in MIGRATION_COLUMNS if column in rates]
    if len(given) != 1:
        raise InvalidInputError(
            "migration_rates needs one column of net_migration or migration_rate."
        )
    return given[0]


def migration_arrays(
    grid: Grid, rates: pd.DataFrame, year: int | None, needed: np.ndarray | bool = True
) -> Migration:
    name = "migration_rates"
    require_columns(rates, name, "age", "sex", "race")
    column = migration_column(rates)
    given = grid.array(rows_for_year(rates, name, year), name, column)
    values = grid.zero_filled(given, name, needed) * needed
    return Migration(count=values) if column == "net_migration" else Migration(rate=values)


def _refuse(grid: Grid, cohorts: np.ndarray, problem: str) -> None:
    if cohorts.any():
        raise InvalidInputError(f"{problem} {grid.describe(cohorts)}.")

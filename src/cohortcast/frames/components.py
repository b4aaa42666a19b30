"""Each part of the yearly step by itself. `year` is the one in which the step begins.

A frame may hold a part of a population, and gets back its own cohorts only.
"""

import numpy as np
import pandas as pd

from cohortcast.engine.fertility import births_by_sex
from cohortcast.engine.migration import migrate
from cohortcast.engine.mortality import person_years, survive
from cohortcast.engine.parameters import county_totals
from cohortcast.errors import InvalidInputError
from cohortcast.frames import rates
from cohortcast.frames.grid import COHORT_KEYS, Grid, logger, require_columns
from cohortcast.frames.settings import ConfigLike, engine_config

# Survivors are dated at the end of the step, so they carry the year whose rates they are still on.
STEP_YEAR = "step_year"


def calculate_births(
    population: pd.DataFrame | None = None,
    fertility_rates: pd.DataFrame | None = None,
    year: int | None = None,
    config: ConfigLike = None,
    *,
    female_population: pd.DataFrame | None = None,
    survival_rates: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """The births of the twelve months after `year`, as age 0 in the next year.

    With `survival_rates`, only those whom its `birth_survival_rate` leaves alive.
    """
    if population is None and female_population is not None:
        population = female_population.assign(sex=female_population.get("sex", "Female"))
    if population is None or fertility_rates is None:
        raise InvalidInputError("calculate_births needs a population and fertility_rates.")
    part = _Part(population, year, config, fertility_rates)
    fertility = rates.fertility_array(part.grid, fertility_rates, part.year, part.config, part.held)
    newborns = np.zeros(part.grid.shape)
    newborns[..., 0] = births_by_sex(part.cohorts, fertility, part.config)
    if survival_rates is not None:
        newborns[..., 0] *= rates.survival_arrays(part.grid, survival_rates, part.year, False)[1]
    return part.grid.frame(newborns, part.next_year, only=born_to(part.held))


def apply_survival_rates(
    population: pd.DataFrame,
    survival_rates: pd.DataFrame,
    year: int | None = None,
    config: ConfigLike = None,
) -> pd.DataFrame:
    """The survivors, a year older, in the next year. Age 0 comes from `calculate_births`."""
    part = _Part(population, year, config, survival_rates)
    survival, _ = rates.survival_arrays(part.grid, survival_rates, part.year, part.cohorts > 0)
    survivors = survive(part.cohorts, survival, np.zeros(part.grid.shape[:-1]))
    frame = part.grid.frame(survivors, part.next_year, only=a_year_older(part.held))
    frame.attrs[STEP_YEAR] = part.year
    return frame


def apply_migration(
    population: pd.DataFrame,
    migration_rates: pd.DataFrame,
    year: int | None = None,
    config: ConfigLike = None,
) -> pd.DataFrame:
    """The same cohorts, at the same ages and date, with their net migrants added."""
    year = population.attrs.get(STEP_YEAR) if year is None else year
    part = _Part(population, year, config, migration_rates)
    migration = rates.migration_arrays(part.grid, migration_rates, part.year, part.held)
    migrated, _ = migrate(part.cohorts, migration, county_totals(part.cohorts))
    if (migrated < 0).any():
        logger.warning("Set to 0 after migration: %s.", part.grid.describe(migrated < 0))
    return part.grid.frame(np.maximum(migrated, 0), part.date, only=part.held)


def calculate_life_expectancy(survival_rates: pd.DataFrame, age: int = 0) -> pd.DataFrame:
    """Years left at `age`, by sex and race, and by geoid and year where the rates have them."""
    require_columns(survival_rates, "survival_rates", "age", "sex", "race", "survival_rate")
    keys = [key for key in ("geoid", "year", "sex", "race") if key in survival_rates]
    rows = []
    for labels, table in survival_rates.sort_values("age").groupby(keys):
        if list(table["age"]) != list(range(len(table))) or not 0 <= age < len(table):
            raise InvalidInputError(
                f"survival_rates for {labels} must have each age from 0 to the top."
            )
        at_birth = table.iloc[0].get("birth_survival_rate", 1.0)
        survival = table["survival_rate"].to_numpy(float)
        lived = person_years(survival, np.array(at_birth, dtype=float))
        # l(a) lies between the years lived at the age before and at this one.
        reaching = 1.0 if age == 0 else lived[age - 1] * (1 + survival[age - 1]) / 2
        rows.append((*labels, age, lived[age:].sum() / reaching))
    return pd.DataFrame(rows, columns=[*keys, "age", "life_expectancy"])


def distribute_international_migration(
    population: pd.DataFrame, net_international: float
) -> pd.DataFrame:
    """Share a net count among the rows of `population`, by their size."""
    require_columns(population, "population", "age", "sex", "race", "population")
    if not (total := population["population"].sum()) > 0:
        raise InvalidInputError("population is empty, so there is nothing to share migrants among.")
    keys = [key for key in COHORT_KEYS if key in population]
    cohorts = population.groupby(keys, as_index=False, sort=False)["population"].sum()
    return cohorts[keys].assign(net_migration=net_international * cohorts["population"] / total)


def combine_domestic_international(
    domestic: pd.DataFrame, international: pd.DataFrame
) -> pd.DataFrame:
    """Add two migration frames of one kind, cohort by cohort."""
    column = rates.migration_column(domestic)
    keys = [key for key in ("year", *COHORT_KEYS) if key in domestic or key in international]
    require_columns(domestic, "domestic", *keys)
    require_columns(international, "international", *keys, column)
    both = pd.concat([domestic, international])
    if both[column].isna().any():
        raise InvalidInputError(f"A {column} is missing.")
    return both.groupby(keys, as_index=False, sort=False)[column].sum()


def a_year_older(held: np.ndarray) -> np.ndarray:
    return survive(held.astype(float), np.ones(held.shape), np.zeros(held.shape[:-1])) > 0


def born_to(held: np.ndarray) -> np.ndarray:
    """Age 0, of both sexes, in each county and race that is held."""
    infants = np.zeros(held.shape, dtype=bool)
    infants[..., 0] = np.expand_dims(held.any(axis=(2, 3)), -1)
    return infants


class _Part:
    """A frame's cohorts. `year` chooses the rates, and `date` is the frame's own year."""

    def __init__(
        self, population: pd.DataFrame, year: int | None, config: ConfigLike, used: pd.DataFrame
    ) -> None:
        self.config = engine_config(config, population, used)
        self.grid = Grid.of(population, "population", self.config.max_age)
        rows = rates.rows_of(population, year)
        self.cohorts = rates.population_array(self.grid, rows, year, is_whole=False)
        self.held = self.grid.holds(rows)
        self.date = int(rows["year"].iloc[0]) if "year" in rows else year
        self.year = self.date if year is None else year
        self.next_year = None if self.year is None else self.year + 1

"""Checks that report instead of raising. Each returns (is_valid, issues)."""

import numpy as np
import pandas as pd

from cohortcast.engine.parameters import SEXES
from cohortcast.errors import InvalidInputError
from cohortcast.frames.grid import COHORT_KEYS, require_columns
from cohortcast.frames.rates import migration_column
from cohortcast.frames.settings import YOUNGEST_OPEN_AGE, ConfigLike, engine_config

Verdict = tuple[bool, list[str]]
# No population on record has had more births per woman at one age.
HIGHEST_FERTILITY_RATE = 0.6
TOTAL_FERTILITY_RANGE = (0.8, 3.5)
# From each age on, the lowest believable survival: well under that of any US life table.
LOWEST_SURVIVAL = {0: 0.9, 1: 0.97, 45: 0.9, 65: 0.7, 85: 0.3, 100: 0.0}


def validate_fertility_rates(fertility_rates: pd.DataFrame, config: ConfigLike = None) -> Verdict:
    settings = engine_config(config)
    ages = range(settings.min_fertile_age, settings.max_fertile_age + 1)
    limits = (0, HIGHEST_FERTILITY_RATE)
    issues = _check(fertility_rates, "fertility_rate", limits, ages, ["race"])
    if _spans(fertility_rates, "fertility_rate", 15, 44):
        issues += _total_fertility(fertility_rates, ages)
    return not issues, issues


def validate_survival_rates(survival_rates: pd.DataFrame, config: ConfigLike = None) -> Verdict:
    ages = range(engine_config(config, survival_rates).max_age + 1)
    issues = _check(survival_rates, "survival_rate", (0, 1), ages, ["sex", "race"])
    if _spans(survival_rates, "survival_rate", 1, YOUNGEST_OPEN_AGE):
        issues += _survival_by_age(survival_rates)
    return not issues, issues


def validate_migration_data(
    migration_rates: pd.DataFrame,
    population: pd.DataFrame | ConfigLike = None,
    config: ConfigLike = None,
) -> Verdict:
    """With `population`, also set each count against its cohort. `config` may come second."""
    if population is not None and not isinstance(population, pd.DataFrame):
        population, config = None, population
    try:
        column = migration_column(migration_rates)
    except InvalidInputError as error:
        return False, [str(error)]
    ages = range(engine_config(config, migration_rates).max_age + 1)
    lowest = -1 if column == "migration_rate" else -np.inf
    issues = _check(migration_rates, column, (lowest, np.inf), ages, ["sex", "race"])
    if population is not None:
        issues += _against_population(migration_rates, column, population)
    return not issues, issues


def _check(
    rates: pd.DataFrame, column: str, limits: tuple[float, float], ages: range, keys: list[str]
) -> list[str]:
    try:
        require_columns(rates, "The frame", "age", *keys, column)
    except InvalidInputError as error:
        return [str(error)]
    if rates.empty:
        return ["The frame has no rows."]

    keys = [*(key for key in ("geoid", "year") if key in rates), *keys]
    values = _numbers(rates[column])
    levels = [SEXES if key == "sex" else rates[key].unique() for key in keys]
    expected = pd.MultiIndex.from_product([*levels, ages])
    found = pd.MultiIndex.from_frame(rates[[*keys, "age"]])
    counts = {
        f"rows have a {column} that is missing or not a number": ~np.isfinite(values),
        f"rows have a {column} below {limits[0]}": values < limits[0],
        f"rows have a {column} above {limits[1]}": values > limits[1],
        "rows repeat a cohort": found.duplicated(),
        f"cohorts of ages {ages[0]} to {ages[-1]} have no row": ~expected.isin(found),
    }
    if "sex" in keys:
        counts["rows have a sex that is not Male or Female"] = ~rates["sex"].isin(SEXES)
    return _counted(counts)


def _spans(rates: pd.DataFrame, column: str, youngest: int, oldest: int) -> bool:
    """Only rates for a human range of ages can be plausible or not."""
    if "age" not in rates or column not in rates:
        return False
    ages = _numbers(rates["age"])
    return bool(ages.min() <= youngest and ages.max() >= oldest)


def _total_fertility(rates: pd.DataFrame, ages: range) -> list[str]:
    keys = [rates[key] for key in ("geoid", "year", "race") if key in rates]
    values = _numbers(rates["fertility_rate"]).where(rates["age"].isin(ages), 0)
    totals = values.groupby(keys or np.zeros(len(rates))).sum()
    low, high = TOTAL_FERTILITY_RANGE
    outside = totals[~totals.between(low, high)]
    if outside.empty:
        return []
    hint = " Give births per woman, not per 1,000." if outside.iloc[0] > 100 else ""
    return [
        f"The total fertility rate is outside {low} to {high} in {len(outside):,} schedules "
        f"(the first: {outside.index[0]}, with {outside.iloc[0]:,.2f}).{hint}"
    ]


def _survival_by_age(rates: pd.DataFrame) -> list[str]:
    ages, values = _numbers(rates["age"]), _numbers(rates["survival_rate"])
    bands = np.digitize(ages, list(LOWEST_SURVIVAL)[1:])
    is_low = values < np.array(list(LOWEST_SURVIVAL.values()))[bands]
    if not is_low.any():
        return []
    hint = " These look like chances of dying: give 1 - qx." if values.median() < 0.5 else ""
    return [
        f"{is_low.sum():,} rows have a survival_rate that is implausibly low for their age "
        f"(the first: {values[is_low].iloc[0]:.4g} at age {ages[is_low].iloc[0]:.0f}).{hint}"
    ]


def _against_population(rates: pd.DataFrame, column: str, population: pd.DataFrame) -> list[str]:
    try:
        require_columns(population, "population", "age", "population")
    except InvalidInputError as error:
        return [str(error)]
    keys = [key for key in COHORT_KEYS if key in rates and key in population]
    if "age" not in keys:
        return []
    if "year" in population:
        population = population[population["year"] == population["year"].max()]
    if "year" in rates:
        rates = rates[rates["year"] == rates["year"].min()]
    lowest = _numbers(rates[column]).groupby([rates[key] for key in keys]).min()
    groups = [population[key] for key in keys]
    people = _numbers(population["population"]).groupby(groups).min()
    moving = lowest.reindex(people.index)
    counts = {"cohorts of the population have no row": moving.isna()}
    if column == "net_migration":
        counts["cohorts have out-migration larger than their population"] = people + moving < 0
    return _counted(counts)


def _counted(problems: dict[str, np.ndarray]) -> list[str]:
    return [f"{rows.sum():,} {problem}." for problem, rows in problems.items() if rows.any()]


def _numbers(values: pd.Series) -> pd.Series:
    return pd.to_numeric(values, errors="coerce").astype(float)

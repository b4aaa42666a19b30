"""A scenario applied to one frame of rates. It may also be a named adjustment."""

import numpy as np
import pandas as pd

from cohortcast.engine.fertility import fertility_factor
from cohortcast.engine.migration import change_per_mover
from cohortcast.engine.mortality import improve_survival
from cohortcast.errors import InvalidInputError
from cohortcast.frames.grid import COHORT_KEYS, logger, require_columns
from cohortcast.frames.rates import migration_column
from cohortcast.frames.scenario_forms import scenario_for


def apply_fertility_scenario(
    fertility_rates: pd.DataFrame, scenario: object, year: int = 0, base_year: int | None = None
) -> pd.DataFrame:
    """The rates of `year`. A trend needs `base_year`, from which it compounds."""
    require_columns(fertility_rates, "fertility_rates", "fertility_rate")
    chosen = scenario_for("fertility", scenario)
    if chosen.fertility_trend and base_year is None:
        raise InvalidInputError(
            f"Scenario {chosen.scenario} has a trend, so give year and base_year."
        )
    factor = fertility_factor(chosen, 0 if base_year is None else year - base_year)
    return fertility_rates.assign(fertility_rate=fertility_rates["fertility_rate"] * factor)


def apply_mortality_improvement(
    survival_rates: pd.DataFrame, year: int, base_year: int, improvement: float = 0.005
) -> pd.DataFrame:
    """The rates of `year`, when death rates fall by `improvement` a year from `base_year`."""
    require_columns(survival_rates, "survival_rates", "survival_rate")
    improved = {
        column: improve_survival(survival_rates[column].to_numpy(), improvement, year - base_year)
        for column in ("survival_rate", "birth_survival_rate")
        if column in survival_rates
    }
    return survival_rates.assign(**improved)


def apply_mortality_scenario(
    survival_rates: pd.DataFrame, scenario: object, year: int, base_year: int
) -> pd.DataFrame:
    improvement = scenario_for("mortality", scenario).mortality_improvement
    return apply_mortality_improvement(survival_rates, year, base_year, improvement)


def apply_migration_scenario(
    migration_rates: pd.DataFrame,
    scenario: object,
    year: int | None = None,
    base_year: int | None = None,
    *,
    population: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Move each county's net migration N by change x |N|, as a projection does.

    The change is the same in every year. `population` is the survivors, to whom rates apply.
    """
    column = migration_column(migration_rates)
    chosen = scenario_for("migration", scenario)
    chosen.require_no_history()
    if chosen.migration == "none":
        return migration_rates.assign(**{column: 0.0})
    values = migration_rates[column]
    movers = values
    if column == "migration_rate" and chosen.migration_change:
        movers = values * _exposure(migration_rates, population)
    keys = [migration_rates[key] for key in ("geoid", "year") if key in migration_rates]
    groups = keys or np.zeros(len(values))
    net, gross = (each.groupby(groups).transform("sum") for each in (movers, movers.abs()))
    change = change_per_mover(net.to_numpy(), gross.to_numpy(), chosen.migration_change)
    return migration_rates.assign(**{column: values + change * values.abs()})


def _exposure(rates: pd.DataFrame, population: pd.DataFrame | None) -> np.ndarray | float:
    if population is None:
        if rates["migration_rate"].min() < 0 < rates["migration_rate"].max():
            logger.warning(
                "Rates of both signs have no net without a population: give population=. "
                "Each cohort is taken to be of one size."
            )
        return 1.0
    keys = [key for key in COHORT_KEYS if key in rates and key in population]
    people = population.groupby(keys, as_index=False)["population"].sum()
    return rates[keys].merge(people, how="left")["population"].fillna(0).to_numpy()

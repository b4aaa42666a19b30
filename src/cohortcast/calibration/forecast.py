"""Fits the coefficients of the forecast's migration to its backtests.

A county's log population is close to linear in the coefficients, so one least-absolute-error step
from the seed's present values comes close to the best ones. The line only finds coefficients: they
are scored by running the engine with them.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection
from statsmodels.regression.quantile_regression import QuantReg

from cohortcast.calibration.backtests import read_totals

# Migrants are young, so each one adds a little more with every year after arriving.
MIGRANTS_OWN_GROWTH = 0.015
# Errors grow about so with the horizon; dividing it out lets each horizon count alike.
ERROR_GROWTH = 0.8

# Where the nation is balanced, a feature moves a county only as far as it differs from the mean.
FEATURES = """
    select
        launch_year, geoid, feature,
        value - if(
            launch_year in (select launch_year from int_national_balance),
            sum(value * launch_population) over counties / sum(launch_population) over counties,
            0
        ) as value
    from int_migration_features
    inner join int_area_features using (launch_year, geoid)
    where geo_level = 'county'
    window counties as (partition by launch_year, feature)
"""


@dataclass(frozen=True)
class Backtests:
    """`effects` says how much each county error changes with each fitted coefficient."""

    seed: pd.DataFrame
    errors: pd.DataFrame
    effects: np.ndarray

    @classmethod
    def read(cls, con: DuckDBPyConnection) -> "Backtests":
        seed = con.table("forecast_coefficients").df()
        errors = read_totals(con).query("geo_level == 'county'").reset_index(drop=True)
        keys = ["launch_year", "geoid"]
        features = con.sql(FEATURES).df()
        values = errors[keys].join(features.pivot(index=keys, columns="feature")["value"], on=keys)
        effects = [
            values[row.feature] * errors["horizon"].map(_lasting_effects(row.fade))
            for row in seed[seed["is_fitted"]].itertuples()
        ]
        return cls(seed, errors, np.column_stack(effects))

    def best_step(self, is_fitted_on: pd.Series | bool = True) -> np.ndarray:
        """The change to the coefficients that makes these rows' absolute errors least."""
        rows = (self.errors["is_scored"] & is_fitted_on).to_numpy()
        scale = self.errors["horizon"].to_numpy()[rows] ** ERROR_GROWTH
        effects = self.effects[rows] / scale[:, None]
        spread = effects.std(axis=0)
        wanted = -self.errors["log_error"].to_numpy()[rows] / scale
        return QuantReg(wanted, effects / spread).fit(q=0.5).params / spread

    def best_seed(self, is_fitted_on: pd.Series | bool = True) -> pd.DataFrame:
        seed = self.seed.copy()
        seed.loc[seed["is_fitted"], "coefficient"] += self.best_step(is_fitted_on)
        return seed


def _lasting_effects(fade: float) -> dict[int, float]:
    """What a rate of fade ^ t in each year t has added to the log population, by horizon."""
    return {
        horizon: sum(
            fade**year * (1 + MIGRANTS_OWN_GROWTH * (horizon - year))
            for year in range(1, horizon + 1)
        )
        for horizon in range(1, 101)
    }

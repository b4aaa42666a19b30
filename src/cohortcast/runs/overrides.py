"""The user's own rates and events of one year, as arrays."""

import numpy as np
import pandas as pd

from cohortcast.engine.migration import Replacement
from cohortcast.engine.parameters import FEMALE, Array
from cohortcast.engine.paths import Overrides


def overrides_in(
    overrides: pd.DataFrame, year: int, shape: tuple[int, ...], keeps_level: np.ndarray
) -> Overrides | None:
    """`overrides` has a row per cohort `cell`; of two for one cell, the later row wins."""
    if overrides.empty:
        return None
    rows = overrides[(overrides["year_from"] <= year) & (year <= overrides["year_to"].fillna(year))]
    if rows.empty:
        return None

    def given(*measures: str) -> pd.DataFrame:
        return rows[rows["measure"].isin(measures)].drop_duplicates("cell", keep="last")

    def spread(cells: pd.DataFrame, elsewhere: float) -> Array:
        array = np.full(shape, elsewhere)
        array.flat[cells["cell"].to_numpy()] = cells["value"].to_numpy()
        return array

    fertility = spread(given("fertility_rate"), np.nan)[:, :, FEMALE]
    survival = spread(given("survival_rate"), np.nan)
    moves = given("migration_rate", "net_migration")
    is_rate = moves["measure"] == "migration_rate"
    replacement = Replacement(
        cohorts=~np.isnan(spread(moves, np.nan)),
        rate=spread(moves[is_rate], 0.0),
        count=spread(moves[~is_rate], 0.0),
        keeps_level=keeps_level,
    )
    events = rows[rows["measure"] == "event"].groupby("cell", as_index=False)["value"].sum()
    return Overrides(fertility, survival, replacement, spread(events, 0.0))

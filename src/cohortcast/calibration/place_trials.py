"""The place backtest in arrays, so that it can be scored again under other weights."""

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection
from scipy.optimize import least_squares

from cohortcast.calibration.intervals import fold_of
from cohortcast.engine.parameters import Array
from cohortcast.places.parts import Parts, group_totals, scale_back
from cohortcast.places.settings import PlaceSettings
from cohortcast.places.shares import ShareWeights, damped_shares, project_shares, signals
from cohortcast.places.tables import main_parts, parts_at
from cohortcast.places.trend import Trend, read_trend

# Beyond this log error the fit's loss grows in a straight line, as the median's does.
TYPICAL_ERROR = 0.02
LONGEST_TRIAL = 10
# Each half of the states must itself hold enough of them to fit on.
FEWEST_STATES = 10
BOUNDS = ("lower_80", "upper_80", "lower_95", "upper_95")
COUNTY_FORECASTS = """
    from intermediate.int_area_projection where geo_level = 'county' and scenario = 'forecast'"""


@dataclass(frozen=True)
class Trial:
    """One launch. County arrays are [part, year] and `actual` [place, year], after the launch."""

    launch_year: int
    parts: Parts
    trend: Trend
    places: pd.DataFrame
    tiers: list[str]
    actual: Array
    county_actual: Array
    county_forecast: Array
    county_bounds: dict[str, Array]

    @property
    def horizon(self) -> int:
        return self.actual.shape[1]

    @property
    def years_since_census(self) -> int:
        return self.launch_year % 10

    @property
    def folds(self) -> np.ndarray:
        return self.places["fold"].to_numpy()

    def fit_weights(self, is_fitted_on: np.ndarray) -> ShareWeights:
        """The weights with the least share error in the last year."""
        at_launch, signal = self.parts.launch_shares(), signals(self.parts, self.trend)
        is_scored = is_fitted_on & np.isfinite(self._ratio(np.ones(1), self.county_actual)[:, -1])

        def log_errors(weights: Array) -> Array:
            slope = signal @ weights
            shares = damped_shares(at_launch, slope, self.horizon, self.parts.settings)[:, -1:]
            ratio = self._ratio(scale_back(shares, self.parts.county), self.county_actual)
            return np.log(ratio[is_scored, -1])

        start = np.zeros(len(fields(ShareWeights)))
        fit = least_squares(log_errors, start, loss="soft_l1", f_scale=TYPICAL_ERROR, x_scale="jac")
        return ShareWeights(*fit.x)

    def errors(self, weights: ShareWeights) -> pd.DataFrame:
        """Projected over actual, by place and year: for each share method, and in `full`.

        Each bound is that of the place's counties together, over the place's actual too.
        """
        shares = project_shares(self.parts, self.trend, weights, self.horizon)
        ratios = {name: self._ratio(s[:, 1:], self.county_actual) for name, s in shares.items()}
        ratios["full"] = self._ratio(shares["damped"][:, 1:], self.county_forecast)
        ratios |= {name: self._ratio(np.ones(1), b) for name, b in self.county_bounds.items()}
        gaps = group_totals((shares["damped"][:, 1:] <= 0.9999).astype(float), self.parts.place)
        ratios["fills_its_counties"] = np.empty(self.actual.shape, bool)
        ratios["fills_its_counties"][self.parts.place] = gaps == 0
        place, step = np.nonzero(np.isfinite(ratios["damped"]))
        return (
            self.places.iloc[place]
            .reset_index(names="place")
            .assign(launch_year=self.launch_year, year=self.launch_year + 1 + step)
            .assign(**{name: ratio[place, step] for name, ratio in ratios.items()})
        )

    def _ratio(self, shares: Array, county_population: Array) -> Array:
        totals = np.empty_like(self.actual)
        totals[self.parts.place] = group_totals(shares * county_population, self.parts.place)
        return np.where(totals > 0, totals, np.nan) / self.actual


def load_trials(con: DuckDBPyConnection, forecasts: pd.DataFrame | None = None) -> list[Trial]:
    """The backtest's launch first. Then, as checks, the last census before it and the last of all.

    A history cut at a census year is what was known then, so the checks need no build of their own.
    Empty if too few states have a place backtest. `forecasts` replaces the counties' own.
    """
    con.register("county_forecasts", con.sql(COUNTY_FORECASTS) if forecasts is None else forecasts)
    history = con.sql("select * from intermediate.int_place_part_history").df()
    launches = sorted(history["launch_year"].unique().tolist())
    states = pd.Series(history["place_geoid"].str[:2].unique())
    if len(launches) < 2 or len(states) < FEWEST_STATES:
        return []
    history["fold"] = (
        history["place_geoid"].str[:2].map(dict(zip(states, fold_of(states), strict=True)))
    )
    backtest, published = launches[0], launches[-1]
    cuts = [(backtest, backtest), *((year, year // 10 * 10) for year in launches if year % 10)]
    return [
        _trial(con, history[history["launch_year"] == source], launch, published)
        for source, launch in cuts
    ]


def _trial(con: DuckDBPyConnection, rows: pd.DataFrame, launch: int, published: int) -> Trial:
    tiers = con.sql(
        "from seeds.place_tiers where band is not null order by smallest_population"
    ).df()
    size = rows[rows["year"] == launch].groupby("place_geoid")["population"].sum()
    rows = rows.assign(place_population=rows["place_geoid"].map(size))
    labels, parts = parts_at(
        rows[rows["place_population"] >= tiers["smallest_population"][0]],
        launch,
        PlaceSettings.of(con.table("seeds.method_parameters")),
    )
    trend, main = read_trend(parts), main_parts(parts)
    places = labels.iloc[main][["place_geoid", "fold"]].reset_index(drop=True)
    rank = np.searchsorted(tiers["smallest_population"], parts.place_population[main], "right") - 1
    years = range(launch + 1, min(launch + LONGEST_TRIAL, published) + 1)

    def grid(source: str, key: str, codes: pd.Series, column: str = "population") -> Array:
        table = con.sql(f"select {key}, year, {column} from {source}").df()
        wide = table.pivot(index=key, columns="year", values=column)
        return wide.reindex(index=codes, columns=years).to_numpy(float)

    forecast = f"county_forecasts where launch_year = {launch}"
    counties = labels["county_geoid"]
    return Trial(
        launch_year=launch,
        parts=parts,
        trend=trend,
        places=places.assign(
            tier=tiers["tier"].to_numpy()[rank],
            pace=trend.pace[main],
            has_regime_change=trend.has_regime_change[main],
        ),
        tiers=tiers["tier"].tolist()[::-1],
        actual=grid("place_history where population > 0", "place_geoid", places["place_geoid"]),
        county_actual=grid("population_history where geo_level = 'county'", "geoid", counties),
        county_forecast=grid(forecast, "geoid", counties),
        county_bounds={bound: grid(forecast, "geoid", counties, bound) for bound in BOUNDS},
    )

"""Area histories in, ARIMA projections and diagnostics out as Arrow."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from cohortcast.engine.parameters import Array
from cohortcast.trends.arima import MINIMUM_YEARS, fit_arima, unbroken_logs
from cohortcast.trends.stationarity import stationarity_by_area
from cohortcast.year_grid import year_grid

HAS_DRIFT = {"arima": False, "arima_drift": True}
AREA = ["geo_level", "geoid"]
FIT_FIGURES = ("coefficient", "drift", "log_likelihood", "aic", "bic")
TEST_FIGURES = ("adf_level", "adf_level_p_value", "adf_differenced", "adf_differenced_p_value")


def arima_projection(history: DuckDBPyRelation, launches: DuckDBPyRelation) -> pa.Table:
    tables = []
    wanted = launches.filter("is_published or is_county_backtest")
    for years, areas, population in _histories(history, wanted):
        for model, has_drift in HAS_DRIFT.items():
            projected, log_error = fit_arima(population, has_drift).forecast(len(years) - 1)
            area, step = np.nonzero(np.isfinite(projected))
            columns = {
                "launch_year": np.full(len(area), years[0]),
                "model": pa.repeat(model, len(area)),
                **{key: pa.array(areas[key]).take(area) for key in AREA},
                "year": years[step],
                "population": projected[area, step],
                "log_standard_error": log_error[area, step],
            }
            tables.append(pa.table(columns))
    return pa.concat_tables(tables)


def arima_fits(history: DuckDBPyRelation, launches: DuckDBPyRelation) -> pa.Table:
    """The published launch's fits. Counties have no Dickey-Fuller test."""
    [(_, areas, population)] = _histories(history, launches.filter("is_published"))
    logs = unbroken_logs(population)
    is_tested = (areas["geo_level"] != "county") & (np.isfinite(logs).sum(axis=1) >= MINIMUM_YEARS)
    tests = np.full((len(areas), len(TEST_FIGURES)), np.nan)
    tests[is_tested] = stationarity_by_area(logs[is_tested.to_numpy()])

    tables = []
    for model, has_drift in HAS_DRIFT.items():
        fit = fit_arima(population, has_drift)
        figures = {name: getattr(fit, name) for name in FIT_FIGURES}
        figures |= dict(zip(TEST_FIGURES, tests.T, strict=True))
        columns = {
            "model": pa.repeat(model, len(areas)),
            **{key: pa.array(areas[key]) for key in AREA},
            "year_count": fit.year_count.astype(np.int32),
            "failure": pa.array(fit.failure, pa.string()),
            **{name: pa.array(values, from_pandas=True) for name, values in figures.items()},
        }
        tables.append(pa.table(columns))
    return pa.concat_tables(tables)


def _histories(
    history: DuckDBPyRelation, launches: DuckDBPyRelation
) -> Iterator[tuple[np.ndarray, pd.DataFrame, Array]]:
    """For each launch: the years to project, the areas, and their population [area, year]."""
    for launch, end in sorted(launches.select("launch_year, end_year").fetchall()):
        rows = history.filter(f"launch_year = {launch}").select(*AREA, "year", "population").df()
        areas, (population,) = year_grid(rows, AREA, ["population"], launch)
        yield np.arange(launch, end + 1, dtype=np.int32), areas, population

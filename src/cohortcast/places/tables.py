"""Part histories in, shares and trends out as Arrow."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from cohortcast.places.parts import Index, Parts
from cohortcast.places.settings import PlaceSettings
from cohortcast.places.shares import ShareWeights, project_shares
from cohortcast.places.trend import read_trend
from cohortcast.year_grid import year_grid

PART = ["place_geoid", "county_geoid"]
FLAGS = ("has_likely_annexation", "has_one_off_drop", "has_regime_change", "has_short_history")
SHARES = pa.schema(
    {
        "launch_year": pa.int32(),
        **dict.fromkeys(("share_method", *PART), pa.string()),
        "year": pa.int32(),
        "share": pa.float64(),
    }
)
TRENDS = pa.schema(
    {
        "launch_year": pa.int32(),
        "place_geoid": pa.string(),
        "share_growth": pa.float64(),
        "pace": pa.float64(),
        **dict.fromkeys(FLAGS, pa.bool_()),
    }
)


def parts_at(
    rows: pd.DataFrame, launch_year: int, settings: PlaceSettings
) -> tuple[pd.DataFrame, Parts]:
    """One launch's rows of int_place_part_history, as a row of labels per part and as arrays."""
    series = ["population", "trend_population", "county_population"]
    labels, (population, trend_population, county_population) = year_grid(
        rows, PART, series, launch_year
    )
    return labels, Parts(
        place=pd.factorize(labels["place_geoid"])[0],
        county=pd.factorize(labels["county_geoid"])[0],
        population=population,
        trend_population=trend_population,
        county_population=county_population,
        place_population=labels["place_population"].to_numpy(),
        settings=settings,
    )


def main_parts(parts: Parts) -> Index:
    """For each place, its part with the most people."""
    people = pd.Series(parts.launch_shares() * parts.county_population[:, -1])
    return people.groupby(parts.place).idxmax().to_numpy()


def place_shares(
    history: DuckDBPyRelation, weights: DuckDBPyRelation, parameters: DuckDBPyRelation
) -> pa.Table:
    [fitted] = weights.df().to_dict("records")
    tables = [SHARES.empty_table()]
    for launch_year, labels, parts in _launches(history, parameters):
        horizon = labels["end_year"].max() - launch_year
        by_method = project_shares(parts, read_trend(parts), ShareWeights(**fitted), horizon)
        for method, shares in by_method.items():
            part, step = np.indices(shares.shape).reshape(2, -1)
            columns = [
                np.full(len(part), launch_year),
                pa.repeat(method, len(part)),
                *(pa.array(labels[key]).take(part) for key in PART),
                launch_year + step,
                shares.ravel(),
            ]
            tables.append(pa.table(columns, schema=SHARES))
    return pa.concat_tables(tables)


def place_trends(history: DuckDBPyRelation, parameters: DuckDBPyRelation) -> pa.Table:
    """A place's share growth is its parts' mean by population. The rest is its largest part's."""
    tables = [TRENDS.empty_table()]
    for launch_year, labels, parts in _launches(history, parameters):
        trend, shares = read_trend(parts), parts.launch_shares()
        people = (shares * parts.county_population[:, -1]).clip(min=1e-9)
        growth = np.bincount(parts.place, people * trend.logit_slope * (1 - shares))
        largest = main_parts(parts)
        columns = [
            np.full(len(largest), launch_year),
            pa.array(labels["place_geoid"]).take(largest),
            growth / np.bincount(parts.place, people),
            trend.pace[largest],
            *(getattr(trend, flag)[largest] for flag in FLAGS),
        ]
        tables.append(pa.table(columns, schema=TRENDS))
    return pa.concat_tables(tables)


def _launches(
    history: DuckDBPyRelation, parameters: DuckDBPyRelation
) -> Iterator[tuple[int, pd.DataFrame, Parts]]:
    settings = PlaceSettings.of(parameters)
    for launch_year, rows in history.df().groupby("launch_year"):
        yield launch_year, *parts_at(rows, launch_year, settings)

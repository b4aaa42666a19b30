"""Each area's vital indicators and median age, from the pooled counts of its counties."""

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from cohortcast.engine.indicators import median_age, vital_indicators
from cohortcast.runs.arrays import CONFIG

AREA = ["geo_level", "geoid"]
LISTS = ["vital_counts", "up_to_age"]


def area_indicators(runs: DuckDBPyRelation, members: DuckDBPyRelation) -> pa.Table:
    """One scenario is in memory at a time."""
    published = runs.filter("vital_counts is not null")
    areas = members.order("geo_level, geoid, county_geoid").df()
    scenarios = published.select("scenario").distinct().order("scenario").fetchall()
    tables = []
    for (scenario,) in scenarios:
        chosen = published.filter(ColumnExpression("scenario") == ConstantExpression(scenario))
        rows = chosen.select("launch_year", "geoid", "year", *LISTS).to_arrow_table()
        tables.append(_pooled(rows, areas).assign(scenario=scenario))
    return pa.Table.from_pandas(pd.concat(tables), preserve_index=False)


def _pooled(rows: pa.Table, areas: pd.DataFrame) -> pd.DataFrame:
    counts, up_to_age = (
        rows[name].combine_chunks().flatten().to_numpy().reshape(len(rows), -1) for name in LISTS
    )
    keys = rows.drop_columns(LISTS).to_pandas().reset_index(names="row")
    grid = keys.pivot(index="year", columns="geoid", values="row")[areas["county_geoid"]]
    starts = np.flatnonzero(~areas.duplicated(AREA))
    years = [
        vital_indicators(np.add.reduceat(counts[members], starts), CONFIG)
        | {"median_age": median_age(np.add.reduceat(up_to_age[members], starts))}
        for members in grid.to_numpy()
    ]
    return areas.iloc[np.tile(starts, len(grid))][AREA].assign(
        launch_year=keys["launch_year"].iloc[0],
        year=grid.index.repeat(len(starts)),
        **{name: np.concatenate([year[name] for year in years]) for name in years[0]},
    )

"""Each area's vital indicators and median age, from the pooled counts of its counties."""

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from cohortcast.engine.indicators import median_age, vital_indicators
from cohortcast.runs.arrays import CONFIG


def area_indicators(runs: DuckDBPyRelation, members: DuckDBPyRelation) -> pa.Table:
    """One scenario is in memory at a time."""
    published = runs.filter("vital_counts is not null")
    areas = members.order("geo_level, geoid, county_geoid").df()
    scenarios = published.select("scenario").distinct().order("scenario").fetchall()
    tables = []
    for (scenario,) in scenarios:
        chosen = published.filter(ColumnExpression("scenario") == ConstantExpression(scenario))
        rows = chosen.select("launch_year, geoid, year, vital_counts, up_to_age").to_arrow_table()
        tables.append(_pooled(rows, areas).assign(scenario=scenario))
    return pa.Table.from_pandas(pd.concat(tables), preserve_index=False)


def _pooled(rows: pa.Table, areas: pd.DataFrame) -> pd.DataFrame:
    lists = ["vital_counts", "up_to_age"]
    counts, up_to_age = (
        rows[name].combine_chunks().flatten().to_numpy().reshape(len(rows), -1) for name in lists
    )
    keys = rows.drop_columns(lists).to_pandas().reset_index(names="row")
    starts = np.flatnonzero(~areas.duplicated(["geo_level", "geoid"]))
    named = areas.iloc[starts][["geo_level", "geoid"]]
    years = []
    for (launch_year, year), counties in keys.groupby(["launch_year", "year"]):
        members = counties.set_index("geoid")["row"][areas["county_geoid"]].to_numpy()
        indicators = vital_indicators(np.add.reduceat(counts[members], starts), CONFIG)
        indicators["median_age"] = median_age(np.add.reduceat(up_to_age[members], starts))
        years.append(named.assign(launch_year=launch_year, year=year, **indicators))
    return pd.concat(years).astype({"launch_year": "int32", "year": "int32"})

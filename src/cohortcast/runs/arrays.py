"""Long tables as arrays, and arrays as Arrow lists."""

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from cohortcast.engine.parameters import SEXES, Array, EngineConfig

CONFIG = EngineConfig()
AGE_COUNT = CONFIG.max_age + 1


def by_row_and_age(table: DuckDBPyRelation, rows: DuckDBPyRelation, *values: str) -> list[Array]:
    """Scatter columns into place, which is much faster than sorting the table by its keys.

    `rows` has the keys that `table` is joined on, and `position`, which counts from 0. A cell
    that the table lacks stays NaN, and would fail the tests on the projection.
    """
    keys = ", ".join(name for name in rows.columns if name != "position")
    joined = table.join(rows.set_alias("positions"), keys)
    cells = joined.select(f"position * {AGE_COUNT} + age as cell, {', '.join(values)}").fetchnumpy()
    arrays = [np.full((len(rows), AGE_COUNT), np.nan) for _ in values]
    for array, value in zip(arrays, values, strict=True):
        array.flat[cells["cell"]] = cells[value]
    return arrays


def by_sex_and_age(table: DuckDBPyRelation, keys: DuckDBPyRelation, *values: str) -> list[Array]:
    """Arrays with the axes (row, sex, age), for the rows of `keys` in the order of its columns."""
    names = ", ".join(keys.columns)
    with_sex = keys.select(f"*, unnest({list(SEXES)}) as sex")
    rows = with_sex.select(f"*, row_number() over (order by {names}, sex desc) - 1 as position")
    arrays = by_row_and_age(table, rows, *values)
    return [array.reshape(-1, len(SEXES), AGE_COUNT) for array in arrays]


def seed_by_sex_and_age(seed: DuckDBPyRelation, *values: str) -> list[Array]:
    """Arrays with the axes (sex, age). A row that an edited seed lacks counts as zero."""
    cells = seed.filter(f"age between 0 and {CONFIG.max_age}").df().set_index(["sex", "age"])
    grid = cells.reindex(pd.MultiIndex.from_product([SEXES, range(AGE_COUNT)])).fillna(0)
    return [grid[value].to_numpy(float).reshape(len(SEXES), AGE_COUNT) for value in values]


def lists_of(values: pa.Array, length: int) -> pa.ListArray:
    offsets = np.arange(0, len(values) + 1, length, dtype=np.int32)
    return pa.ListArray.from_arrays(offsets, values)

"""The engine's lists by age as arrays, a few rows at a time."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation

from cohortcast.engine.parameters import Array, EngineConfig

TOP_AGE = EngineConfig().max_age
BATCH_ROWS = 20_000


def age_batches(rows: DuckDBPyRelation, *lists: str) -> Iterator[tuple[pd.DataFrame, list[Array]]]:
    """The other columns as a frame, and each of `lists` as [row, age]."""
    for batch in rows.to_arrow_reader(BATCH_ROWS):
        arrays = [batch[name].flatten().to_numpy().reshape(-1, TOP_AGE + 1) for name in lists]
        yield batch.drop_columns(list(lists)).to_pandas(), arrays


def each_age(up_to_age: Array) -> Array:
    return np.diff(up_to_age, axis=-1, prepend=0)

"""Our county totals beside other offices' projections from the same launch year."""

from pathlib import Path

import numpy as np
import pandas as pd

from cohortcast.errors import CohortcastError

COLUMNS = ["source", "base_year", "geoid", "year", "population"]


def read_others(path: Path, totals: pd.DataFrame) -> pd.DataFrame:
    """The rows whose outcome is known, which is to say that our backtests have one."""
    try:
        rows = pd.read_csv(path, dtype={"geoid": str}, usecols=COLUMNS)
    except ValueError as error:
        raise CohortcastError(f"{path} is not a table of {', '.join(COLUMNS)}: {error}") from None
    known = totals.loc[totals["geo_level"] == "county", ["geoid", "year"]].drop_duplicates()
    rows = rows.rename(columns={"base_year": "launch_year"}).merge(known)
    return rows[rows["year"] > rows["launch_year"]]


def compare(others: pd.DataFrame, totals: pd.DataFrame) -> pd.DataFrame:
    """Absolute percent errors on the counties that both project."""
    both = others.merge(
        totals[totals["geo_level"] == "county"], on=["launch_year", "geoid", "year"]
    )
    both["theirs"] = 100 * (both["population"] / both["actual"] - 1).abs()
    both["ours"] = 100 * np.expm1(both["log_error"]).abs()
    groups = both.groupby(["source", "launch_year", "year"])
    table = groups[["ours", "theirs"]].agg(["median", "mean"]).round(2)
    table.columns = table.columns.map(", ".join)
    return groups.size().to_frame("counties").join(table)

"""A user's rates by age, applied to the projection: count = the sum of rate x people."""

from functools import cache

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from cohortcast.engine.parameters import Array
from cohortcast.households.batches import TOP_AGE, age_batches, each_age

# What a row may be restricted to. Empty text stands for all.
SCOPE = ["scenario", "geoid", "race", "sex"]
Scope = tuple[str, str, str, str]
SCHEMA = pa.schema(
    {
        **dict.fromkeys(("scenario", "geoid"), pa.string()),
        "year": pa.int32(),
        "measure": pa.string(),
        "value": pa.float64(),
    }
)


def lay_over(rates: Array, rows: pd.DataFrame, years: np.ndarray) -> Array:
    """`rates` [year, age], with the rows of one scope in place of it at the ages they cover.

    Each age moves in a straight line between its years, and is held after the last. Before the
    first it comes from the launch's rate in `rates`, or is held if that is NaN.
    """
    given = {years[0]: np.full(TOP_AGE + 1, np.nan)}
    for row in rows.sort_values("priority").itertuples():
        by_age = given.setdefault(row.year, np.full(TOP_AGE + 1, np.nan))
        by_age[row.age_from : row.age_to + 1] = row.rate
    given_years = np.array(sorted(given))
    points = np.array([given[year] for year in given_years])
    is_covered = ~np.isnan(points).all(axis=0)
    starts_later = np.isnan(points[given_years <= years[0]]).all(axis=0)
    points[given_years == years[0], starts_later] = rates[0, starts_later]
    rates = rates.copy()
    for age in np.flatnonzero(is_covered):
        known = ~np.isnan(points[:, age])
        rates[:, age] = np.interp(years, given_years[known], points[known, age])
    return rates


class Measure:
    """One measure's rows of int_derived_rates."""

    def __init__(self, rows: pd.DataFrame, years: np.ndarray) -> None:
        self.years = years
        self.scopes = dict(list(rows.groupby(SCOPE)))
        self._layered = cache(self._layer)

    def counts(self, kinds: list[Scope], kind: Array, years: Array, people: Array) -> Array:
        """For each row of people [row, age], of one of `kinds`. NaN if no rate is about them."""
        rates = np.array([self._layered(self._scopes_of(*each)) for each in kinds])
        is_covered = ~np.isnan(rates).all(axis=(1, 2))
        of_rows = np.nan_to_num(rates)[kind, years - self.years[0]]
        return np.where(is_covered[kind], np.einsum("ra,ra->r", of_rows, people), np.nan)

    def _scopes_of(self, scenario: str, geoid: str, race: str, sex: str) -> tuple[Scope, ...]:
        """From the widest to the narrowest: a scenario counts most, then area, race and sex."""
        scopes = (
            (in_scenario, area, of_race, of_sex)
            for in_scenario in ("", scenario)
            for area in ("", geoid[:2], geoid)
            for of_race in ("", race)
            for of_sex in ("", sex)
        )
        return tuple(dict.fromkeys(scope for scope in scopes if scope in self.scopes))

    def _layer(self, scopes: tuple[Scope, ...]) -> Array:
        if not scopes:
            return np.full((len(self.years), TOP_AGE + 1), np.nan)
        return lay_over(self._layered(scopes[:-1]), self.scopes[scopes[-1]], self.years)


def _kinds(rows: pd.DataFrame, named_areas: pd.Series) -> tuple[list[Scope], Array]:
    """The kinds of people that share their rates, and which kind each row is."""
    area = rows["geoid"].where(rows["geoid"].isin(named_areas.unique()), rows["geoid"].str[:2])
    scopes = rows.assign(geoid=area)[SCOPE]
    kind = scopes.groupby(SCOPE, sort=False).ngroup().to_numpy()
    first_rows = scopes.iloc[np.unique(kind, return_index=True)[1]]
    return list(first_rows.itertuples(index=False, name=None)), kind


def derived_counts(runs: DuckDBPyRelation, rates: DuckDBPyRelation) -> pa.Table:
    """`rates` is int_derived_rates. A county that a measure has no rate for gets no row."""
    given = rates.filter("status = 'applied'").df().fillna(dict.fromkeys(SCOPE, ""))
    if given.empty:
        return SCHEMA.empty_table()
    years = np.arange(given["launch_year"].iloc[0], given["end_year"].iloc[0] + 1)
    measures = {name: Measure(rows, years) for name, rows in given.groupby("measure")}
    keys = ["scenario", "geoid", "year"]
    runs = runs.filter(f"launch_year = {years[0]}")
    # Reading every race and sex takes up to twelve times as long.
    is_by_cohort = (given[["race", "sex"]] != "").to_numpy().any()
    cohorts = "unnest(cohorts, max_depth := 2)"
    everyone = "'' as race, '' as sex, up_to_age as by_age"
    runs = runs.select(f"scenario, geoid, year, {cohorts if is_by_cohort else everyone}")
    parts = []
    for rows, [by_age] in age_batches(runs.select(*keys, "race", "sex", "by_age"), "by_age"):
        people = by_age if is_by_cohort else each_age(by_age).clip(min=0)
        alike = *_kinds(rows, given["geoid"]), rows["year"].to_numpy()
        counts = {name: measure.counts(*alike, people) for name, measure in measures.items()}
        parts.append(pd.DataFrame(counts).groupby([rows[key] for key in keys]).sum(min_count=1))
    totals = pd.concat(parts).groupby(keys).sum(min_count=1).rename_axis(columns="measure")
    table = totals.stack().dropna().rename("value").reset_index()
    return pa.Table.from_pandas(table, SCHEMA, preserve_index=False)

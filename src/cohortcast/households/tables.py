"""The engine's runs and the headship rates in, each county's households out as Arrow."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from cohortcast.engine.parameters import Array
from cohortcast.errors import CohortcastError
from cohortcast.households import headship
from cohortcast.households.batches import TOP_AGE, age_batches, each_age

# The first ages of the groups of households_by_age.
GROUP_STARTS = np.arange(15, TOP_AGE, 10)
COUNTY = ["launch_year", "geoid"]
KEYS = ["launch_year", "scenario", "geoid", "year"]
FIGURES = ("households", "household_population", "group_quarters_population", "vacancy_rate")
SCHEMA = pa.schema(
    {
        "launch_year": pa.int32(),
        "scenario": pa.string(),
        "geoid": pa.string(),
        "year": pa.int32(),
        **dict.fromkeys(FIGURES, pa.float64()),
        **dict.fromkeys(("households_by_group", "people_by_group"), pa.list_(pa.float64())),
    }
)
# A size sets the total, so it comes after the rates that give the total its ages.
MEASURES = ("headship_rate", "household_size", "vacancy_rate")


@dataclass
class Counties:
    """A row for each launch, scenario, county and year. Bands start at `starts`, from age 15."""

    rows: pd.DataFrame
    starts: np.ndarray
    adults: Array
    households: Array
    vacancy: Array


def project_households(
    runs: DuckDBPyRelation,
    rates: DuckDBPyRelation,
    targets: DuckDBPyRelation,
    areas: DuckDBPyRelation,
) -> pa.Table:
    """From int_engine_runs, int_headship_rates, int_target_paths and int_household_areas."""
    by_band = rates.df()
    if by_band.empty:
        return SCHEMA.empty_table()
    given = _targets_of_areas(targets, areas)
    edges = [GROUP_STARTS, by_band["age_from"], given["age_from"], given["age_to"] + 1]
    starts = np.unique(np.concatenate(edges)).astype(int)
    wanted = areas.filter("geo_level = 'county'").select(
        "launch_year, geoid, unnest(years) as year"
    )
    counties = _at_trended_rates(
        runs.join(wanted.set_alias("wanted"), "launch_year, geoid, year"),
        by_band,
        starts[(starts >= GROUP_STARTS[0]) & (starts <= TOP_AGE)],
    )
    _apply_targets(counties, given)
    return _as_table(counties)


def _targets_of_areas(targets: DuckDBPyRelation, areas: DuckDBPyRelation) -> pd.DataFrame:
    """A target for all areas is met by each county, and a state's by its counties together."""
    is_about = f"""
        measure in {MEASURES}
        and targets.launch_year = areas.launch_year
        and geo_level in ('county', 'state')
        and coalesce(targets.geoid = areas.geoid, geo_level = 'county')"""
    columns = f"""
        targets.launch_year, scenario, measure, areas.geoid, year, given_part, launch_weight,
        priority, source, greatest(age_from, {GROUP_STARTS[0]}) as age_from,
        least(age_to, {TOP_AGE}) as age_to"""
    return (
        targets.set_alias("targets").join(areas.set_alias("areas"), is_about).select(columns).df()
    )


def _at_trended_rates(runs: DuckDBPyRelation, rates: pd.DataFrame, starts: np.ndarray) -> Counties:
    """households = people x rate x exp(yearly change x years since the count, up to a limit)"""
    rows, adults = _household_population(runs, starts)
    bases = rates.drop_duplicates(COUNTY).set_index(COUNTY).sort_index()
    county = bases.index.get_indexer(pd.MultiIndex.from_frame(rows[COUNTY]))

    def of_rows(column: str) -> Array:
        return bases[column].to_numpy(float, na_value=np.nan)[county]

    def by_band(column: str) -> Array:
        grid = rates.pivot(index=COUNTY, columns="age_from", values=column).sort_index()
        return grid.reindex(columns=starts).ffill(axis=1).to_numpy()[county]

    years = np.minimum(
        rows["year"].to_numpy() + 0.5 - of_rows("counted_at"), of_rows("trend_years")
    )
    households = (
        adults * by_band("headship_rate") * np.exp(by_band("yearly_change") * years[:, None])
    )
    households = headship.scale_within(households, adults, households.sum(axis=1))
    return Counties(rows, starts, adults, households, of_rows("vacancy_rate"))


def _household_population(runs: DuckDBPyRelation, starts: np.ndarray) -> tuple[pd.DataFrame, Array]:
    lists = ("up_to_age", "group_quarters_by_age")
    frames, bands = [], []
    for rows, (up_to_age, quartered) in age_batches(runs.select(*KEYS, *lists), *lists):
        at_home = each_age(up_to_age) - quartered
        bands.append(np.add.reduceat(at_home, starts, axis=1).clip(min=0))
        rows["household_population"] = at_home.sum(axis=1).clip(min=0)
        frames.append(rows.assign(group_quarters_population=quartered.sum(axis=1)))
    rows = pd.concat(frames, ignore_index=True).sort_values(KEYS)
    return rows.reset_index(drop=True), np.concatenate(bands)[rows.index]


def _apply_targets(counties: Counties, targets: pd.DataFrame) -> None:
    """One series after another, so that the one of higher priority has the last word."""
    if targets.empty:
        return
    rows = counties.rows[counties.rows["launch_year"] == targets["launch_year"].iloc[0]]
    years = np.unique(rows["year"])
    people = counties.rows["household_population"].to_numpy()
    areas = {
        **rows.groupby(["scenario", "geoid"]).groups,
        **rows.groupby(["scenario", rows["geoid"].str[:2]]).groups,
    }
    series = ["step", "priority", "scenario", "geoid", "age_from", "age_to"]
    steps = targets.assign(step=targets["measure"].map(MEASURES.index))
    for (step, _, scenario, geoid, age_from, age_to), given in steps.groupby(series):
        at = np.asarray(areas[scenario, geoid]).reshape(-1, len(years))
        path = given.set_index("year")[["given_part", "launch_weight"]].reindex(years)
        target = headship.Target(*path.to_numpy(float).T)
        households, adults = counties.households[at], counties.adults[at]
        if MEASURES[step] == "headship_rate":
            ages = (counties.starts >= age_from) & (counties.starts <= age_to)
            households[..., ages] = headship.with_headship(
                households[..., ages], adults[..., ages], target
            )
            counties.households[at] = households
        elif MEASURES[step] == "household_size":
            try:
                sized = headship.with_household_size(households, adults, people[at], target)
            except ValueError as cause:
                source = given["source"][given["year"].idxmax()]
                raise CohortcastError(
                    f"{source}: in {geoid}, so small a household_size {cause}."
                ) from None
            counties.households[at] = sized
        else:
            counties.vacancy[at] = headship.with_vacancy(
                counties.vacancy[at], households.sum(axis=2), target
            )


def _as_table(counties: Counties) -> pa.Table:
    groups = np.searchsorted(counties.starts, GROUP_STARTS)
    offsets = np.arange(len(counties.rows) + 1, dtype=np.int32) * len(groups)
    rows = counties.rows.assign(
        households=counties.households.sum(axis=1), vacancy_rate=counties.vacancy
    )
    lists = (
        pa.ListArray.from_arrays(offsets, np.add.reduceat(bands, groups, axis=1).ravel())
        for bands in (counties.households, counties.adults)
    )
    columns = (pa.array(rows[name], from_pandas=True) for name in (*KEYS, *FIGURES))
    return pa.table([*columns, *lists], schema=SCHEMA)

"""A stand-in for the forecast that needs only yearly totals, and so can launch in any year.

The stand-in is fitted to imitate what the forecast said, never to what happened. Its log growth
over h years is a weighted sum of the terms in `_terms`.
"""

from dataclasses import dataclass
from pathlib import Path

import duckdb
import jinja2
import numpy as np
import pandas as pd

from cohortcast.calibration.backtests import AREA, KEYS
from cohortcast.calibration.intervals import fold_of
from cohortcast.errors import CohortcastError

FEWEST_YEARS_OF_HISTORY = 6
HORIZONS = (1, 5, 10, 15, 20, 25, 30)
YEARS_IN_AN_ERA = 10
# A closed series knows its launch population, as a launch in a census year does.
CENSUS_LAUNCH_ERROR_YEARS = 0.5
# Made-up regions: each state's counties in runs of so many, in order of size and then of code.
REGION_SIZES = {"size": 4, "code": 12}
TERMS = ["national", "long_run", "recent", "size", "slowing"]


@dataclass(frozen=True)
class LongRecord:
    """`launches` has a row for each launch, area and horizon, with its terms and true growth."""

    launches: pd.DataFrame

    @classmethod
    def read(
        cls, path: Path, members: pd.DataFrame, folds: pd.Series, project: Path
    ) -> "LongRecord":
        """`members` is int_area_counties, and `folds` the half of each state that is built."""
        totals = _read_totals(path)
        nation = totals[totals.index.str.len() == 2].sum()
        population, areas = _areas(totals, members)
        unbuilt = areas.loc[~areas["state_fips"].isin(folds.index), "state_fips"]
        areas["fold"] = areas["state_fips"].map(folds).fillna(fold_of(unbuilt)).astype(int)
        years = range(totals.columns[0] + FEWEST_YEARS_OF_HISTORY, totals.columns[-1] - 4)
        rows = pd.concat(_terms(population, nation, year) for year in years).reset_index()
        eras = (rows["launch_year"] - years[0]) // YEARS_IN_AN_ERA
        eras = eras.clip(upper=len(years) // YEARS_IN_AN_ERA - 1)
        spans = rows.groupby(eras)["launch_year"].agg(["min", "max"]).astype(str)
        rows["era"] = eras.map(spans["min"] + "-" + spans["max"])
        rows["log_years"] = np.log(rows["horizon"] + CENSUS_LAUNCH_ERROR_YEARS)
        features = _features(population, areas, years, project)
        return cls(rows.merge(areas, on=AREA).merge(features, on=["launch_year", *AREA]))

    def errors(self, forecasts: pd.DataFrame) -> pd.DataFrame:
        """The errors of a stand-in that imitates these backtests of the forecast."""
        said = forecasts[KEYS].assign(
            said=np.log(forecasts["projected"] / forecasts["launch_population"])
        )
        levels = []
        for _, rows in self.launches.groupby("interval_level"):
            both = rows.merge(said, on=KEYS)
            yearly = both[[*TERMS, "said"]].div(both["horizon"], axis=0)
            weights = np.linalg.lstsq(yearly[TERMS], yearly["said"])[0]
            levels.append(rows.assign(log_error=rows[TERMS] @ weights - rows["growth"]))
        return pd.concat(levels, ignore_index=True)


def _read_totals(path: Path) -> pd.DataFrame:
    """States and counties down, years across. An area that lacks any year is left out."""
    try:
        rows = pd.read_csv(path, dtype={"geoid": str}, usecols=["geoid", "year", "population"])
        totals = rows.pivot(index="geoid", columns="year", values="population").astype(float)
    except ValueError as error:
        raise CohortcastError(
            f"{path} is not a table of geoid, year, population: {error}"
        ) from None
    needed = FEWEST_YEARS_OF_HISTORY + YEARS_IN_AN_ERA + max(HORIZONS)
    if totals.shape[1] < needed or np.ptp(totals.columns) + 1 != totals.shape[1]:
        raise CohortcastError(f"{path} must have at least {needed} years, with none missing.")
    return totals[(totals > 0).all(axis=1)]


def _areas(totals: pd.DataFrame, members: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The totals of counties, metro areas, made-up regions and states, and what each area is."""
    members = members[members["geo_level"].isin(["county", "metro"])]
    is_whole = members["county_geoid"].isin(totals.index).groupby([members[k] for k in AREA])
    members = members[is_whole.transform("all")]
    counties = members.loc[members["geo_level"] == "county", "county_geoid"].sort_values()
    states = totals.index[totals.index.str.len() == 2]
    members = pd.concat(
        [
            members,
            _regions(counties, totals.iloc[:, 0]),
            pd.DataFrame({"geo_level": "state", "geoid": states, "county_geoid": states}),
        ]
    )
    areas = members.groupby(AREA, as_index=False)["county_geoid"].agg(["min", "size"])
    areas = areas[AREA].assign(state_fips=areas["min"].str[:2], county_count=areas["size"])
    # The record gives a state whole. One that is a single county is there as that county.
    in_one = counties.str[:2].drop_duplicates(keep=False)
    areas.loc[(areas["geo_level"] == "state") & ~areas["geoid"].isin(in_one), "county_count"] = 2
    areas = areas[(areas["geo_level"] == "county") | (areas["county_count"] > 1)]
    population = members.join(totals, on="county_geoid").groupby(AREA)[totals.columns].sum()
    return population.loc[pd.MultiIndex.from_frame(areas[AREA])], areas.copy()


def _regions(counties: pd.Series, sizes: pd.Series) -> pd.DataFrame:
    table = pd.DataFrame({"code": counties, "size": counties.map(sizes), "state": counties.str[:2]})
    regions = []
    for order, length in REGION_SIZES.items():
        run = table.sort_values([order, "state"], kind="stable").groupby("state").cumcount()
        geoid = table["state"] + f" by {order} " + (run // length).astype(str)
        regions.append(pd.DataFrame({"geoid": geoid, "county_geoid": table["code"]}))
    return pd.concat(regions).assign(geo_level="region")


def _terms(population: pd.DataFrame, nation: pd.Series, launch: int) -> pd.DataFrame:
    """They mirror the forecast's: shrunk long-run and fading recent growth, size, and ageing."""
    national = np.log(nation.loc[:launch]).diff().dropna()
    growth = np.log(population.loc[:, :launch]).diff(axis=1).iloc[:, 1:]
    excess = (growth - national).iloc[:, -20:].clip(-0.04, 0.04)
    people = population[launch]
    long_run = excess.sum(axis=1) / (excess.shape[1] + 5) * people / (people + 3_000)
    recent = excess.iloc[:, -2:].mean(axis=1) * people / (people + 10_000)
    return pd.concat(
        pd.DataFrame(
            {
                "launch_year": launch,
                "year": launch + horizon,
                "horizon": horizon,
                "national": national.iloc[-10:].mean() * horizon,
                "long_run": long_run * horizon,
                "recent": recent * (1 - 0.6**horizon),
                "size": np.log(np.minimum(people / 1e6, 1)) * horizon,
                "slowing": horizon**2 / 1000,
                "growth": np.log(population[launch + horizon] / people),
            }
        )
        for horizon in HORIZONS
        if launch + horizon in population.columns
    )


def _features(
    population: pd.DataFrame, areas: pd.DataFrame, launches: range, project: Path
) -> pd.DataFrame:
    """The project's own model, so that the ranges are fitted on the features that they will get."""
    [model] = (project / "models").rglob("int_area_features.sql")
    template = (project / "macros/method_parameter.sql").read_text() + model.read_text()
    with duckdb.connect(config={"threads": 1}) as con:
        con.register("int_areas", areas)
        by_year = population.rename_axis(columns="year").stack()
        con.register("totals", by_year.rename("population").reset_index())
        con.read_csv(str(project / "seeds/method_parameters.csv")).create("method_parameters")
        con.execute(
            f"create view int_area_history as from totals inner join (select unnest({[*launches]})"
            " as launch_year) on year <= launch_year"
        )
        features = con.sql(jinja2.Template(template).render(ref=str)).df()
    return features.drop(columns="launch_error_years")

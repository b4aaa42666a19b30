"""A county of a warehouse as the four frames, so that a notebook can project it again."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from cohortcast.engine.migration import Migration
from cohortcast.engine.mortality import scale_mortality
from cohortcast.engine.parameters import Array, EngineConfig
from cohortcast.engine.projection import Assumptions, ProjectedYear, project
from cohortcast.errors import InvalidInputError
from cohortcast.frames import rates
from cohortcast.frames.grid import Grid
from cohortcast.warehouse.reading import open_warehouse

CONFIG = EngineConfig()
YEARS = """
    select
        year, births, deaths,
        coalesce(mortality_factor_male, 1) as male, coalesce(mortality_factor_female, 1) as female
    from components_of_change
    left join assumption_paths using (scenario, area_key, year)
    where area_key = 'county:' || $geoid and scenario = $scenario
    order by year
"""


class CountyFrames(NamedTuple):
    base_population: pd.DataFrame
    fertility_rates: pd.DataFrame
    survival_rates: pd.DataFrame
    migration_rates: pd.DataFrame


def county_frames(db: str | Path, geoid: str | int, scenario: str | None = None) -> CountyFrames:
    """Frames dated by year which, projected as they are, give the warehouse's scenario.

    Fertility and survival are the launch's, scaled to each year's births and deaths. Migration
    is the rest of each cohort's change, as counts.
    """
    with open_warehouse(db) as connection:
        chosen = {"geoid": str(geoid).zfill(5), "scenario": _scenario(connection, scenario)}

        def table(name: str) -> pd.DataFrame:
            return connection.execute(f"from {name} where geoid = ?", [chosen["geoid"]]).df()

        query = "from population_projection where geoid = $geoid and scenario = $scenario"
        people = connection.execute(query, chosen).df()
        if people.empty:
            raise InvalidInputError(f"{db} has no county with the code {geoid}.")
        years = connection.execute(YEARS, chosen).df()
        grid = Grid.of(people, "population", CONFIG.max_age)
        launch = Assumptions(
            rates.fertility_array(grid, table("fertility_rates"), None, CONFIG),
            *rates.survival_arrays(grid, table("survival_rates"), None),
            Migration(),
        )
    cohorts = {
        year: rates.population_array(grid, rows, None) for year, rows in people.groupby("year")
    }
    by_year = [
        _year_frames(grid, launch, cohorts[flows.year - 1], cohorts[flows.year], flows)
        for _, flows in years.astype(object).iterrows()
    ]
    base = grid.frame(cohorts[min(cohorts)], min(cohorts))
    return CountyFrames(
        base, *(pd.concat(each, ignore_index=True) for each in zip(*by_year, strict=True))
    )


def _scenario(connection: DuckDBPyConnection, name: str | None) -> str:
    rows = connection.sql("select scenario from scenarios order by not is_lead").fetchall()
    names = [str(each) for (each,) in rows]
    if name is not None and name not in names:
        raise InvalidInputError(f"There is no scenario {name}. Choose from {', '.join(names)}.")
    return name or names[0]


def _year_frames(
    grid: Grid, launch: Assumptions, start: Array, end: Array, flows: pd.Series
) -> tuple[pd.DataFrame, ...]:
    def closed_year(fertility_factor: float, mortality_factor: float) -> ProjectedYear:
        by_sex = mortality_factor * np.array([flows["male"], flows["female"]])
        scaled = Assumptions(
            launch.fertility * fertility_factor,
            scale_mortality(launch.survival, by_sex[:, None]),
            scale_mortality(launch.birth_survival, by_sex),
            launch.migration,
        )
        return next(project(start, [flows["year"]], lambda _: scaled, CONFIG))

    fertility_factor = _ratio(flows["births"], closed_year(1, 1).births)
    closed = closed_year(
        fertility_factor, _ratio(flows["deaths"], closed_year(fertility_factor, 1).deaths)
    )

    def frame(name: str, values: Array) -> pd.DataFrame:
        dated = grid.frame(np.broadcast_to(values, grid.shape), flows["year"] - 1)
        return dated.rename(columns={"population": name})

    used = closed.assumptions
    fertility = frame("fertility_rate", used.fertility[:, :, None])
    at_birth = frame("rate", used.birth_survival[..., None])["rate"]
    return (
        fertility.query("sex == 'Female' and 15 <= age <= 49").drop(columns="sex"),
        frame("survival_rate", used.survival).assign(birth_survival_rate=at_birth),
        frame("net_migration", end - closed.cohorts),
    )


def _ratio(published: float, implied: Array) -> float:
    return published / implied[0] if implied[0] > 0 else 1.0

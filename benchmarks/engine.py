"""The engine against the bare recurrence, and against merging pandas frames."""

from dataclasses import replace

import numpy as np
import pandas as pd

from benchmarks.measuring import COHORT_SHAPE, US_COUNTIES, YEARS, compare, fastest
from cohortcast.engine.held import HELD_TYPES, Held, People
from cohortcast.engine.migration import Migration
from cohortcast.engine.parameters import Array, EngineConfig
from cohortcast.engine.paths import PathYear, apply_path
from cohortcast.engine.projection import Assumptions, project, step

STATES = 51
SMALL_STATE = 53
KEYS = ["race", "sex", "age"]


def measure() -> None:
    case = _case(US_COUNTIES)
    np.testing.assert_allclose(_engine(*case), _bare(*case))
    bare = fastest(lambda: _bare(*case))
    compare("engine, 3,144 counties", fastest(lambda: _engine(*case)), "bare NumPy", bare)
    cases = [_case(US_COUNTIES // STATES + (n < US_COUNTIES % STATES)) for n in range(STATES)]
    states = [_as_built(*case) for case in cases]
    seconds = fastest(lambda: [_along_paths(*state) for state in states])
    compare("the same, as builds run it", seconds, "bare NumPy", bare)
    by_state = fastest(lambda: [_bare(*case) for case in cases])
    compare("the same", seconds, "bare NumPy, also a state at a time", by_state)

    case = _case(SMALL_STATE)
    merging = fastest(lambda: np.testing.assert_allclose(_merges(*case), _engine(*case)), repeat=1)
    compare("engine, 53 counties", fastest(lambda: _engine(*case)), "pandas merges", merging)


def _case(counties: int) -> tuple[Array, Assumptions]:
    random = np.random.default_rng(0)
    shape = (counties, *COHORT_SHAPE)
    fertility = np.zeros((counties, shape[1], shape[3]))
    fertility[..., 15:50] = 0.05
    return random.uniform(1, 200, shape), Assumptions(
        fertility,
        survival=random.uniform(0.98, 1, shape),
        birth_survival=np.ones(shape[:-1]),
        migration=Migration(rate=random.normal(0, 0.01, shape)),
    )


def _engine(people: Array, rates: Assumptions) -> Array:
    for year in project(people, range(YEARS), lambda _: rates, EngineConfig()):
        people = year.cohorts
    return people


def _as_built(cohorts: Array, rates: Assumptions) -> tuple[People, Assumptions, PathYear]:
    """With group quarters, children's races, immigrants, trends and a migration level."""
    counties, races, sexes, ages = cohorts.shape
    by_type = np.stack([cohorts / 500] * len(HELD_TYPES), axis=1)
    people = People.of(cohorts, Held(by_type, np.full((counties, sexes, ages), 0.01)))
    immigrants = np.full(cohorts.shape, 1 / cohorts[0].size)
    rates = replace(
        rates,
        child_races=np.full((counties, races, races), 1 / races),
        migration=Migration(
            ratio=1 + rates.migration.rate, immigrants=immigrants, age_weights=np.ones(ages)
        ),
    )
    ones = np.ones(counties)
    mortality = np.full((counties, sexes), 0.95)
    return people, rates, PathYear(0.95 * ones, mortality, 0.002 * ones, 0.003 * ones, 0 * ones)


def _along_paths(people: People, rates: Assumptions, path: PathYear) -> None:
    for year in range(YEARS):
        people = step(people, year, apply_path(rates, path), EngineConfig()).people


def _bare(people: Array, rates: Assumptions) -> Array:
    growth = 1 + rates.migration.rate
    for _ in range(YEARS):
        births = (people[:, :, 1, 15:50] * rates.fertility[..., 15:50]).sum(axis=-1)
        survivors = people * rates.survival
        people = np.empty_like(people)
        people[..., 1:] = survivors[..., :-1]
        people[..., -1] += survivors[..., -1]
        people[..., 0] = births[..., None] * [0.51, 0.49]
        people *= growth
    return people


def _merges(people: Array, rates: Assumptions) -> Array:
    cohorts = pd.MultiIndex.from_product(map(range, COHORT_SHAPE), names=KEYS).to_frame(index=False)
    results = []
    for county in range(len(people)):
        frame = cohorts.assign(population=people[county].ravel())
        survival = cohorts.assign(survival=rates.survival[county].ravel())
        migration = cohorts.assign(migration=rates.migration.rate[county].ravel())
        fertility = cohorts.query("sex == 1").assign(fertility=rates.fertility[county].ravel())
        for _ in range(YEARS):
            frame = _merged_year(frame, fertility, survival, migration)
        results.append(frame["population"].to_numpy().reshape(COHORT_SHAPE))
    return np.stack(results)


def _merged_year(
    frame: pd.DataFrame, fertility: pd.DataFrame, survival: pd.DataFrame, migration: pd.DataFrame
) -> pd.DataFrame:
    mothers = frame.merge(fertility, on=KEYS)
    births = (mothers["population"] * mothers["fertility"]).groupby(mothers["race"]).sum()
    newborns = [
        (births * share).rename("population").reset_index().assign(sex=sex, age=0)
        for sex, share in enumerate([0.51, 0.49])
    ]
    aged = frame.merge(survival, on=KEYS)
    aged["population"] *= aged["survival"]
    aged["age"] = (aged["age"] + 1).clip(upper=90)
    survivors = pd.concat([*newborns, aged]).groupby(KEYS, as_index=False)["population"].sum()
    moved = survivors.merge(migration, on=KEYS)
    moved["population"] *= 1 + moved["migration"]
    return moved[[*KEYS, "population"]]

"""Every launch and scenario as a stream of Arrow batches, one row per county and year."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
import pyarrow as pa

from cohortcast.engine.parameters import FEMALE, MALE, SEXES, Array, county_totals
from cohortcast.engine.paths import PathYear
from cohortcast.engine.projection import COMPONENTS
from cohortcast.runs.inputs import AGE_COUNT, RateTables, StateLaunch, state_launches
from cohortcast.runs.scenario_run import ScenarioRun, launch_population
from cohortcast.runs.targets import counts_under

FLOWS = (*COMPONENTS, "floored_cohorts")
# What the solvers made of the paths, and where a county would have gone without control totals.
APPLIED = (
    "fertility_factor",
    "mortality_factor_male",
    "mortality_factor_female",
    "domestic_rate",
    "uncontrolled_population",
)
COHORT = pa.struct({"race": pa.string(), "sex": pa.string(), "by_age": pa.list_(pa.float64())})
SCHEMA = pa.schema(
    {
        "launch_year": pa.int32(),
        "scenario": pa.string(),
        "geoid": pa.string(),
        "year": pa.int32(),
        **dict.fromkeys(("population", *FLOWS, *APPLIED), pa.float64()),
        "males": pa.float64(),
        "up_to_age": pa.list_(pa.float64()),
        "cohorts": pa.list_(COHORT),
        "vital_counts": pa.list_(pa.float64()),
    }
)


def project_counties(tables: RateTables) -> pa.RecordBatchReader:
    """Only one state and scenario is in memory at a time."""
    states = state_launches(tables)

    def batches() -> Iterator[pa.RecordBatch]:
        for state in states:
            cohorts = launch_population(state)
            for scenario in state.paths["scenario"].dropna().unique():
                yield _batch(state, cohorts, scenario)

    return pa.RecordBatchReader.from_batches(SCHEMA, batches())


def _batch(state: StateLaunch, at_launch: Array, scenario: str) -> pa.RecordBatch:
    years = np.arange(state.launch_year, state.end_year + 1, dtype=np.int32)
    shown = np.flatnonzero(state.is_shown)
    run = ScenarioRun(state, at_launch, scenario)

    cohorts = np.empty((len(shown), len(years), *at_launch.shape[1:]))
    cohorts[:, 0] = at_launch[shown]
    no_figures = [np.full(len(at_launch), np.nan)] * len((*FLOWS, *APPLIED))
    figures = [[county_totals(at_launch), *no_figures]]
    counts = [counts_under(at_launch, state.rates)]
    starting = at_launch
    for offset, (path, projected) in enumerate(islice(run.years(), len(years) - 1)):
        cohorts[:, offset + 1] = projected.cohorts[shown]
        flows = [getattr(projected, flow) for flow in FLOWS]
        figures.append([projected.population, *flows, *_applied(path), run.uncontrolled[offset]])
        if state.is_published:
            counts.append(counts_under(starting, projected.assumptions))
        starting = projected.cohorts
    by_figure = np.array(figures)[..., shown].transpose(1, 2, 0)

    row_count = len(shown) * len(years)
    return pa.record_batch(
        [
            pa.array(np.full(row_count, state.launch_year, dtype=np.int32)),
            pa.repeat(scenario, row_count),
            pa.array(state.geoids).take(np.repeat(shown, len(years))),
            pa.array(np.tile(years, len(shown))),
            *(pa.array(figure.ravel(), from_pandas=True) for figure in by_figure),
            pa.array(cohorts[:, :, :, MALE].sum(axis=(2, 3)).ravel()),
            _lists(pa.array(cohorts.sum(axis=(2, 3)).cumsum(axis=-1).ravel()), AGE_COUNT),
            _nested(cohorts, state.races),
            _lists(pa.array(np.stack(counts, axis=1)[shown].ravel()), counts[0].shape[1])
            if state.is_published
            else pa.nulls(row_count, SCHEMA.field("vital_counts").type),
        ],
        schema=SCHEMA,
    )


def _applied(path: PathYear) -> list[Array]:
    mortality = path.mortality_factor
    return [path.fertility_factor, mortality[:, MALE], mortality[:, FEMALE], path.domestic_rate]


def _nested(cohorts: Array, races: list[str]) -> pa.ListArray:
    """Lists by age need no copy and no key per cohort, so they store many times faster."""
    groups = len(races) * len(SEXES)
    group = np.arange(cohorts.size // AGE_COUNT)
    structs = pa.StructArray.from_arrays(
        [
            pa.array(races).take(group % groups // len(SEXES)),
            pa.array(SEXES).take(group % len(SEXES)),
            _lists(pa.array(cohorts.ravel()), AGE_COUNT),
        ],
        fields=list(COHORT),
    )
    return _lists(structs, groups)


def _lists(values: pa.Array, length: int) -> pa.ListArray:
    offsets = np.arange(0, len(values) + 1, length, dtype=np.int32)
    return pa.ListArray.from_arrays(offsets, values)

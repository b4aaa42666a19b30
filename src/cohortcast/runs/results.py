"""Every launch and scenario as a stream of Arrow batches, one row per county and year."""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from cohortcast.engine.fertility import net_reproduction_rate, total_fertility_rate
from cohortcast.engine.mortality import person_years
from cohortcast.engine.parameters import FEMALE, MALE, SEXES, Array, county_totals
from cohortcast.engine.projection import COMPONENTS, Assumptions
from cohortcast.runs.inputs import AGE_COUNT, CONFIG, RateTables, StateLaunch, state_launches
from cohortcast.runs.scenario_run import launch_assumptions, launch_population, run_scenario

FLOWS = (*COMPONENTS, "floored_cohorts")
INDICATORS = (
    "total_fertility_rate",
    "net_reproduction_rate",
    "life_expectancy_male",
    "life_expectancy_female",
)
COHORT = pa.struct({"race": pa.string(), "sex": pa.string(), "by_age": pa.list_(pa.float64())})
SCHEMA = pa.schema(
    {
        "launch_year": pa.int32(),
        "scenario": pa.string(),
        "geoid": pa.string(),
        "year": pa.int32(),
        **dict.fromkeys(("population", *FLOWS, *INDICATORS), pa.float64()),
        "males": pa.float64(),
        "up_to_age": pa.list_(pa.float64()),
        "cohorts": pa.list_(COHORT),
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
    # The launch's race mix weights the rates, so that constant rates give constant indicators.
    race_mix = (at_launch + 1e-9) / (at_launch + 1e-9).sum(axis=1, keepdims=True)

    cohorts = np.empty((len(shown), len(years), *at_launch.shape[1:]))
    cohorts[:, 0] = at_launch[shown]
    no_flows = [np.full(len(at_launch), np.nan)] * len(FLOWS)
    indicators = _indicators(launch_assumptions(state), race_mix)
    figures = [[county_totals(at_launch), *no_flows, *indicators]]
    for offset, projected in enumerate(run_scenario(state, at_launch, scenario), start=1):
        cohorts[:, offset] = projected.cohorts[shown]
        flows = [getattr(projected, flow) for flow in FLOWS]
        figures.append(
            [projected.population, *flows, *_indicators(projected.assumptions, race_mix)]
        )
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
        ],
        schema=SCHEMA,
    )


def _indicators(assumptions: Assumptions, race_mix: Array) -> list[Array]:
    fertility = np.einsum("cra,cra->ca", assumptions.fertility, race_mix[:, :, FEMALE])
    lived = person_years(
        np.einsum("crsa,crsa->csa", assumptions.survival, race_mix),
        np.einsum("crs,crs->cs", assumptions.birth_survival, race_mix[..., 0]),
    )
    return [
        total_fertility_rate(fertility, CONFIG),
        net_reproduction_rate(fertility, lived[:, FEMALE], CONFIG),
        lived[:, MALE].sum(axis=-1),
        lived[:, FEMALE].sum(axis=-1),
    ]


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

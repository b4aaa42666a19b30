"""Every launch and scenario as a stream of Arrow batches, one row per county and year."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
import pyarrow as pa

from cohortcast.engine.held import People
from cohortcast.engine.parameters import FEMALE, MALE, SEXES, Array
from cohortcast.engine.paths import PathYear
from cohortcast.engine.projection import COMPONENTS
from cohortcast.runs.arrays import AGE_COUNT, lists_of
from cohortcast.runs.group_quarters import PUBLISHED_TYPES
from cohortcast.runs.inputs import RateTables, StateLaunch, state_launches
from cohortcast.runs.launch_migration import LAUNCH_MIGRATION, launch_migration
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
BY_AGE = pa.list_(pa.float64())


def _by_cohort(*names: str) -> pa.DataType:
    return pa.list_(
        pa.struct({"race": pa.string(), "sex": pa.string()} | dict.fromkeys(names, BY_AGE))
    )


SCHEMA = pa.schema(
    {
        "launch_year": pa.int32(),
        "scenario": pa.string(),
        "geoid": pa.string(),
        "year": pa.int32(),
        **dict.fromkeys(("population", *FLOWS, *APPLIED), pa.float64()),
        "males": pa.float64(),
        "up_to_age": pa.list_(pa.float64()),
        "cohorts": _by_cohort("by_age"),
        "vital_counts": pa.list_(pa.float64()),
        "group_quarters": pa.float64(),
        "group_quarters_by_age": BY_AGE,
        "group_quarters_by_type": pa.struct(dict.fromkeys(PUBLISHED_TYPES, pa.float64())),
        "launch_migration": _by_cohort(*LAUNCH_MIGRATION),
    }
)


def project_counties(tables: RateTables) -> pa.RecordBatchReader:
    """Only one state and scenario is in memory at a time."""
    states = state_launches(tables)

    def batches() -> Iterator[pa.RecordBatch]:
        for state in states:
            people = launch_population(state)
            for count, scenario in enumerate(state.paths["scenario"].dropna().unique()):
                yield _batch(state, people, scenario, state.is_published and count == 0)

    return pa.RecordBatchReader.from_batches(SCHEMA, batches())


def _batch(state: StateLaunch, at_launch: People, scenario: str, has_rates: bool) -> pa.RecordBatch:
    years = np.arange(state.launch_year, state.end_year + 1, dtype=np.int32)
    shown = np.flatnonzero(state.is_shown)
    run = ScenarioRun(state, at_launch, scenario)

    cohorts = np.empty((len(shown), len(years), *at_launch.moving.shape[1:]))
    cohorts[:, 0] = at_launch.cohorts[shown]
    no_figures = [np.full(len(at_launch.total), np.nan)] * len((*FLOWS, *APPLIED))
    figures = [[at_launch.total, *no_figures]]
    counts = [counts_under(at_launch, state.rates)]
    group_quarters = [state.group_quarters.count(at_launch)]
    starting = at_launch
    for offset, (path, projected) in enumerate(islice(run.years(), len(years) - 1)):
        cohorts[:, offset + 1] = projected.cohorts[shown]
        flows = [getattr(projected, flow) for flow in FLOWS]
        figures.append([projected.population, *flows, *_applied(path), run.uncontrolled[offset]])
        if state.is_published:
            counts.append(counts_under(starting, projected.assumptions))
        group_quarters.append(state.group_quarters.count(projected.people))
        starting = projected.people
    by_figure = np.array(figures)[..., shown].transpose(1, 2, 0)
    by_age, by_type = (np.stack(part, axis=1)[shown] for part in zip(*group_quarters, strict=True))

    row_count = len(shown) * len(years)
    return pa.record_batch(
        [
            pa.array(np.full(row_count, state.launch_year, dtype=np.int32)),
            pa.repeat(scenario, row_count),
            pa.array(state.geoids).take(np.repeat(shown, len(years))),
            pa.array(np.tile(years, len(shown))),
            *(pa.array(figure.ravel(), from_pandas=True) for figure in by_figure),
            pa.array(cohorts[:, :, :, MALE].sum(axis=(2, 3)).ravel()),
            lists_of(pa.array(cohorts.sum(axis=(2, 3)).cumsum(axis=-1).ravel()), AGE_COUNT),
            _nested(state.races, by_age=cohorts),
            lists_of(pa.array(np.stack(counts, axis=1)[shown].ravel()), counts[0].shape[1])
            if state.is_published
            else pa.nulls(row_count, SCHEMA.field("vital_counts").type),
            pa.array(by_type.sum(axis=-1).ravel()),
            lists_of(pa.array(by_age.ravel()), AGE_COUNT),
            pa.StructArray.from_arrays(list(by_type.reshape(row_count, -1).T), PUBLISHED_TYPES),
            _rates_at_launch(state, at_launch, len(years))
            if has_rates
            else pa.nulls(row_count, SCHEMA.field("launch_migration").type),
        ],
        schema=SCHEMA,
    )


def _applied(path: PathYear) -> list[Array]:
    mortality = path.mortality_factor
    return [path.fertility_factor, mortality[:, MALE], mortality[:, FEMALE], path.domestic_rate]


def _rates_at_launch(state: StateLaunch, at_launch: People, year_count: int) -> pa.ListArray:
    """On each county's row for the launch, and null on its later rows."""
    rates = launch_migration(state, at_launch)
    nested = _nested(state.races, **{name: rates[name][state.is_shown] for name in rates})
    county, offset = np.divmod(np.arange(len(nested) * year_count), year_count)
    return nested.take(pa.array(county, mask=offset > 0))


def _nested(races: list[str], **cohorts: Array) -> pa.ListArray:
    """Lists by age need no copy and no key per cohort, so they store many times faster."""
    lists = [lists_of(pa.array(values.ravel()), AGE_COUNT) for values in cohorts.values()]
    groups = len(races) * len(SEXES)
    group = np.arange(len(lists[0]))
    keys = [
        pa.array(races).take(group % groups // len(SEXES)),
        pa.array(SEXES).take(group % len(SEXES)),
    ]
    return lists_of(pa.StructArray.from_arrays([*keys, *lists], ["race", "sex", *cohorts]), groups)

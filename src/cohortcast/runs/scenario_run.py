"""One state through the engine: up to the launch, then on under a scenario."""

from collections.abc import Iterator

import numpy as np

from cohortcast.engine.controls import Controls
from cohortcast.engine.migration import Migration
from cohortcast.engine.parameters import Array
from cohortcast.engine.paths import PathYear, apply_path
from cohortcast.engine.projection import Assumptions, ProjectedYear, project
from cohortcast.runs.inputs import CONFIG, StateLaunch
from cohortcast.runs.overrides import overrides_in


def launch_assumptions(state: StateLaunch) -> Assumptions:
    migration = Migration(rate=state.migration_rate, age_weights=state.migration_weights)
    return Assumptions(state.fertility, state.survival, state.birth_survival, migration)


def launch_population(state: StateLaunch) -> Array:
    """Where ages end before the launch, age them on while held to the published totals."""
    cohorts = state.population
    for projected in run_scenario(state, cohorts, None):
        cohorts = projected.cohorts
    return cohorts


def run_scenario(
    state: StateLaunch, cohorts: Array, scenario: str | None
) -> Iterator[ProjectedYear]:
    """Carry `cohorts` along the scenario's paths. With no scenario, those up to the launch."""
    named = state.paths["scenario"]
    rows = state.paths[named.isna() if scenario is None else named == scenario]
    columns = {name: rows[name].to_numpy().reshape(-1, len(state.geoids)) for name in rows}
    years = list(columns["year"][:, 0])
    meant_for = state.overrides["scenario"]
    overrides = state.overrides[meant_for.isna() | (meant_for == scenario)]
    launch = launch_assumptions(state)

    def assumptions_for(year: int) -> Assumptions:
        row = {name: column[year - years[0]] for name, column in columns.items()}
        controls = Controls(row["control_total"], row["state_control_total"][0])
        is_free = np.isnan(controls.county).all() and np.isnan(controls.state)
        path = PathYear(
            row["fertility_factor"],
            np.column_stack([row["mortality_factor_male"], row["mortality_factor_female"]]),
            row["domestic_rate"],
            row["international_rate"],
            row["migrant_count"],
            row["has_age_pattern"][0],
            overrides_in(overrides, year, cohorts.shape) if scenario else None,
            None if is_free else controls,
        )
        return apply_path(launch, path)

    return project(cohorts, years, assumptions_for, CONFIG)

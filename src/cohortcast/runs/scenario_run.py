"""One state along one scenario's paths."""

from collections.abc import Iterator

import numpy as np

from cohortcast.engine.controls import Controls, make_room_for_state, spread_gap
from cohortcast.engine.held import People
from cohortcast.engine.parameters import Array
from cohortcast.engine.paths import PathYear, apply_path
from cohortcast.engine.projection import ProjectedYear, step
from cohortcast.runs.arrays import CONFIG
from cohortcast.runs.inputs import StateLaunch
from cohortcast.runs.overrides import overrides_in
from cohortcast.runs.targets import ScenarioTargets


def launch_population(state: StateLaunch) -> People:
    """Where ages end before the launch, age them on while held to the published totals."""
    people = state.people
    for _, projected in ScenarioRun(state, people, None).years():
        people = projected.people
    return people


class ScenarioRun:
    """With no scenario, the years from the base year to the launch."""

    def __init__(self, state: StateLaunch, people: People, scenario: str | None) -> None:
        self._state, self._people = state, people
        named = state.paths["scenario"]
        rows = state.paths[named.isna() if scenario is None else named == scenario]
        self._paths = {name: rows[name].to_numpy().reshape(-1, len(people.total)) for name in rows}
        meant_for = state.overrides["scenario"].fillna(scenario or "")
        self._overrides = state.overrides[meant_for == scenario]
        self._targets = ScenarioTargets(state, people, scenario)
        self._group_quarters = state.group_quarters.by_year(scenario)
        self._county_totals = self._paths["control_total"]
        self._state_totals = self._paths["state_control_total"][:, :1]
        # By year and county: where it would have gone without control totals, if it has any.
        self.uncontrolled = np.full(self._county_totals.shape, np.nan)
        if scenario is not None:
            self._spread_gaps()

    def years(self) -> Iterator[tuple[PathYear, ProjectedYear]]:
        """Each year's path as it was applied, with its targets solved, and what it led to."""
        people = self._people
        for offset, year in enumerate(self._paths["year"][:, 0]):
            path = self._targets.meet(self._path(offset, year), year, people)
            projected = step(people, year, apply_path(self._state.rates, path), CONFIG)
            people = projected.people
            yield path, projected

    def _spread_gaps(self) -> None:
        """Run free, then hold the counties, then the state, so that each keeps its own steps."""
        county, state = self._county_totals, self._state_totals
        has_county, has_state = (not np.isnan(given).all() for given in (county, state))
        if not (has_county or has_state):
            return
        self._county_totals, self._state_totals = county * np.nan, state * np.nan
        totals = self.uncontrolled = self._totals()
        self._county_totals = spread_gap(totals, county)
        if has_state:
            totals = self._totals() if has_county else totals
            self._state_totals = spread_gap(totals.sum(axis=1, keepdims=True), state)
            self._county_totals = make_room_for_state(
                self._county_totals, county, self._state_totals
            )

    def _totals(self) -> Array:
        return np.array([projected.population for _, projected in self.years()])

    def _path(self, offset: int, year: int) -> PathYear:
        row = {name: column[offset] for name, column in self._paths.items()}
        controls = Controls(self._county_totals[offset], self._state_totals[offset, 0])
        is_free = np.isnan(controls.county).all() and np.isnan(controls.state)
        return PathYear(
            fertility_factor=row["fertility_factor"],
            mortality_factor=np.column_stack([row["mortality_factor"]] * 2),
            domestic_rate=row["domestic_rate"],
            international_rate=row["international_rate"],
            migrant_count=row["migrant_count"],
            has_age_pattern=row["has_age_pattern"][0],
            overrides=overrides_in(
                self._overrides, year, self._people.moving.shape, row["is_level_given"]
            ),
            controls=None if is_free else controls,
            group_quarters=self._group_quarters.get(year),
        )

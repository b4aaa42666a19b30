"""A whole projection from four frames."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from cohortcast.engine.parameters import Array, Scenario
from cohortcast.engine.projection import Assumptions, ProjectedYear, project
from cohortcast.errors import InvalidInputError
from cohortcast.frames import rates, validation
from cohortcast.frames.components import a_year_older, born_to
from cohortcast.frames.files import write_frame
from cohortcast.frames.grid import Grid, logger, require_columns
from cohortcast.frames.scenario_forms import scenario_from
from cohortcast.frames.settings import (
    DEFAULT_HORIZON,
    ConfigLike,
    engine_config,
    setting,
    whole_setting,
)
from cohortcast.frames.summary import summarize
from cohortcast.frames.surprises import log_issues, log_surprises


class CohortComponentProjection:
    """The frames are [year, age, sex, race, population], [age, race, fertility_rate],
    [age, sex, race, survival_rate] and [age, sex, race, net_migration | migration_rate].

    Any of them may have `geoid`, and the rates may have `year`.
    """

    def __init__(
        self,
        base_population: pd.DataFrame,
        fertility_rates: pd.DataFrame,
        survival_rates: pd.DataFrame,
        migration_rates: pd.DataFrame,
        config: ConfigLike = None,
    ) -> None:
        require_columns(base_population, "base_population", "year", "population")
        self.base_population = base_population.copy()
        self.fertility_rates = fertility_rates.copy()
        self.survival_rates = survival_rates.copy()
        self.migration_rates = migration_rates.copy()
        self.config = engine_config(config, base_population, survival_rates)
        self._grid = Grid.of(base_population, "base_population", self.config.max_age)
        self.base_year = int(base_population["year"].max())
        self._scenarios = dict(setting(config, "scenarios") or {})
        self._start_year = whole_setting(config, "project", "base_year") or self.base_year
        horizon = whole_setting(config, "project", "projection_horizon")
        self._horizon = DEFAULT_HORIZON if horizon is None else horizon
        self._results: pd.DataFrame | None = None
        self._flows = pd.DataFrame()
        # Read now, so that a bad frame is refused here and not in the middle of a run.
        self._base = rates.population_array(self._grid, base_population, self.base_year)
        self._base_rates = self._read_rates(self.base_year)
        self._log_issues()

    @property
    def active_scenarios(self) -> list[str]:
        """The names in `config` that are not marked `active: false`."""
        return [
            name for name, own in self._scenarios.items() if setting(own, "active") is not False
        ]

    def run_projection(
        self, start_year: int | None = None, end_year: int | None = None, scenario: object = None
    ) -> pd.DataFrame:
        """Every cohort in every year, the first included. No scenario: the rates as given."""
        start_year = self._start_year if start_year is None else start_year
        end_year = start_year + self._horizon if end_year is None else end_year
        if start_year not in set(self.base_population["year"]):
            raise InvalidInputError(f"base_population is for {self.base_year}, not {start_year}.")
        if end_year < start_year:
            raise InvalidInputError(f"end_year {end_year} is before start_year {start_year}.")
        cohorts = self._base
        if start_year != self.base_year:
            cohorts = rates.population_array(self._grid, self.base_population, start_year)
        logger.info("Projecting %s cohorts from %d to %d.", cohorts.size, start_year, end_year)
        years = self._project(cohorts, start_year, end_year, scenario, start_year)
        frames = [self._grid.frame(step.cohorts, step.year) for step in years]
        self._results = pd.concat([self._grid.frame(cohorts, start_year), *frames])
        self._results = self._results.reset_index(drop=True)
        # Frames of rates have no international part, so all migration is in the domestic one.
        flows = [(y.births, y.deaths, y.domestic_migration, y.adjustment) for y in years]
        self._flows = pd.DataFrame(
            [np.sum(by_county, axis=1) for by_county in flows],
            index=pd.RangeIndex(start_year + 1, end_year + 1),
            columns=["births", "deaths", "net_migration", "adjustment"],
        )
        return self._results.copy()

    def project_single_year(
        self, population: pd.DataFrame, year: int, scenario: object = None
    ) -> pd.DataFrame:
        """Carry `population` from `year` to the next. Trends count from the base year."""
        require_columns(population, "population", "age", "sex", "race")
        for key in ("geoid", "race"):
            if key in population and not population[key].isin(self._grid.axes[key]).all():
                raise InvalidInputError(f"population has a {key} that base_population lacks.")
        held = self._grid.holds(rates.rows_of(population, year))
        in_base = self._grid.holds(rates.rows_of(self.base_population, self.base_year))
        is_whole = not (in_base & ~held).any()
        cohorts = rates.population_array(self._grid, population, year, is_whole)
        own = None if is_whole else a_year_older(held) | born_to(held)
        (step,) = self._project(cohorts, year, year + 1, scenario, self.base_year, own)
        return self._grid.frame(step.cohorts, step.year, own)

    def get_projection_summary(self) -> pd.DataFrame:
        """One row a year, over all counties, with the flows that led to it."""
        return summarize(self._finished()).join(self._flows, on="year")

    def get_population_by_year(self, year: int) -> pd.DataFrame:
        results = self._finished()
        if year not in set(results["year"]):
            first, last = results["year"].min(), results["year"].max()
            raise InvalidInputError(
                f"The projection runs from {first} to {last}, so it lacks {year}."
            )
        return results[results["year"] == year].reset_index(drop=True)

    def get_cohort_trajectory(
        self, birth_year: int, sex: str | None = None, race: str | None = None
    ) -> pd.DataFrame:
        """Those aged 0 on July 1 of `birth_year`, until they join the open top age."""
        rows = self._finished()
        rows = rows[
            (rows["year"] - rows["age"] == birth_year) & (rows["age"] < self.config.max_age)
        ]
        for key, label in {"sex": sex, "race": race}.items():
            if label is not None:
                if label not in self._grid.axes[key]:
                    raise InvalidInputError(f"The projection has no {key} {label}.")
                rows = rows[rows[key] == label]
        return rows.reset_index(drop=True)

    def export_results(
        self,
        path: str | Path | None = None,
        format: str | None = None,
        *,
        output_path: str | Path | None = None,
    ) -> None:
        """Parquet, CSV or Excel: as `format` says, or else the extension."""
        write_frame(self._finished(), path or output_path, format)

    def export_summary(
        self,
        path: str | Path | None = None,
        format: str | None = None,
        *,
        output_path: str | Path | None = None,
    ) -> None:
        write_frame(self.get_projection_summary(), path or output_path, format)

    def _log_issues(self) -> None:
        verdicts = {
            "fertility_rates": validation.validate_fertility_rates(
                self.fertility_rates, self.config
            ),
            "survival_rates": validation.validate_survival_rates(self.survival_rates, self.config),
            "migration_rates": validation.validate_migration_data(
                self.migration_rates, self.base_population, self.config
            ),
        }
        for name, (_, issues) in verdicts.items():
            log_issues(name, issues)

    def _finished(self) -> pd.DataFrame:
        if self._results is None:
            raise InvalidInputError("There are no results yet: call run_projection first.")
        return self._results

    def _read_rates(self, year: int) -> Assumptions:
        return Assumptions(
            rates.fertility_array(self._grid, self.fertility_rates, year, self.config),
            *rates.survival_arrays(self._grid, self.survival_rates, year),
            rates.migration_arrays(self._grid, self.migration_rates, year),
        )

    def _project(
        self,
        cohorts: Array,
        start: int,
        end: int,
        scenario: object,
        launch: int,
        only: np.ndarray | None = None,
    ) -> list[ProjectedYear]:
        """`only` marks the cohorts of a part of the population, which alone get migrants."""
        chosen = Scenario() if scenario is None else scenario_from(scenario, self._scenarios)
        chosen.require_no_history()
        frames = (self.fertility_rates, self.survival_rates, self.migration_rates)
        varies = any("year" in frame for frame in frames)

        def assumptions_for(year: int) -> Assumptions:
            given = self._read_rates(year - 1) if varies else self._base_rates
            if only is not None:
                moves = rates.migration_arrays(self._grid, self.migration_rates, year - 1, only)
                given = replace(given, migration=moves)
            return given.under(chosen, year - launch, np.zeros(len(cohorts)))

        years = list(project(cohorts, range(start + 1, end + 1), assumptions_for, self.config))
        log_surprises(self._grid, cohorts, years)
        return years

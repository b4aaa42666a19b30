"""A copy of the dbt project whose working tables are kept, so that the engine can be run again."""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pandas as pd

from cohortcast.calibration.output import write_seed
from cohortcast.errors import CohortcastError
from cohortcast.quoting import sql_text
from cohortcast.warehouse.projects import copy_project

DBT = "from dbt.cli.main import cli; cli()"


@dataclass(frozen=True)
class Workshop:
    folder: Path
    dbt_vars: dict[str, object]

    @classmethod
    def set_up(cls, folder: Path, dbt_vars: dict[str, object]) -> "Workshop":
        workshop = cls(folder, dbt_vars | {"out": "workshop.duckdb", "scratch": "scratch.duckdb"})
        copy_project(workshop.project)
        return workshop

    @property
    def project(self) -> Path:
        return self.folder / "project"

    @property
    def seeds_dir(self) -> Path:
        return self.project / "seeds"

    def build(self, models: list[str]) -> None:
        """Build these models and all that they need."""
        self._dbt([f"+{model}" for model in models])

    def rebuild(self, models: list[str], coefficients: pd.DataFrame) -> None:
        """Build again only what lies between the forecast's coefficients and these models."""
        self.use_coefficients(coefficients)
        self._dbt([f"forecast_coefficients+,+{model}" for model in models])

    def use_coefficients(self, coefficients: pd.DataFrame) -> None:
        seed = coefficients.assign(is_fitted=coefficients["is_fitted"].astype(str).str.lower())
        write_seed(seed, self.seeds_dir / "forecast_coefficients.csv", float_format="%.3g")

    @contextmanager
    def tables(self) -> Iterator[duckdb.DuckDBPyConnection]:
        """A connection on which every model that is built goes by its bare name."""
        with duckdb.connect() as con:
            for name in ("workshop", "scratch"):
                path = sql_text(self.folder / f"{name}.duckdb")
                con.execute(f"attach {path} as {name} (read_only)")
            con.execute("use workshop; set enable_progress_bar = false")
            con.execute("set search_path = 'main,seeds,intermediate,scratch.intermediate'")
            yield con

    def _dbt(self, selection: list[str]) -> None:
        command = [
            *(sys.executable, "-c", DBT, "build", "--quiet", "--select", *selection),
            *("--exclude-resource-type", "test", "--no-write-json", "--no-use-colors"),
            *("--project-dir", str(self.project), "--profiles-dir", str(self.project / "profiles")),
            *("--vars", json.dumps(self.dbt_vars), "--log-level-file", "none"),
        ]
        run = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, check=False)
        if run.returncode:
            raise CohortcastError(
                f"A backtest failed, and the seeds are unchanged.\n{run.stdout}{run.stderr}"
            )

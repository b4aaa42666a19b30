"""Read the inputs as a build would, up to the projection, and gather every problem."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from cohortcast.landing.folders import land_for
from cohortcast.landing.layouts import LAYOUTS
from cohortcast.landing.sources import create_sources
from cohortcast.options import BuildOptions
from cohortcast.warehouse.dry_run import DryRun
from cohortcast.warehouse.projects import project_to_run

# What the screen is written from.
ABOUT_INPUTS = ("user_inputs", "source_files", "quality_checks")
NO_FINDINGS = """
    select
        '' as check_name, '' as severity, '' as geo_level, '' as geoid, '' as scenario, '' as cause
    where false
"""
# A stop in one of these costs only the row at fault, so later models can still be tried.
ROW_BY_ROW = frozenset(
    f"stg_own__{name.removeprefix('own_')}" for name, each in LAYOUTS.items() if each.is_instruction
)


@dataclass(frozen=True)
class Checked:
    problems: list[str]
    # With no problems it holds the tables of ABOUT_INPUTS; always, landed.files.
    connection: duckdb.DuckDBPyConnection


@contextmanager
def check(
    options: BuildOptions, out: Path | None = None, project: Path | None = None
) -> Iterator[Checked]:
    """Nothing is written but the cache. `out` is the file that the build would replace."""
    dbt_vars = options.dbt_vars() | {"replaces": out}
    landing = land_for(dbt_vars, keep_going=True)
    memory = os.environ.get("COHORTCAST_MEMORY", "2GB")
    with (
        project_to_run(project) as project,
        tempfile.TemporaryDirectory() as spill,
        duckdb.connect(config={"memory_limit": memory, "temp_directory": spill}) as connection,
    ):
        connection.execute("attach ':memory:' as landed; set enable_progress_bar = false")
        create_sources(connection, landing, "landed.main")
        run = DryRun(connection, project, dbt_vars)
        _stand_in_for_projection(run)
        for name in _models_to_run(run):
            run.run(name, ROW_BY_ROW)
        stops = [stop for model in run.stops.values() for stop in model]
        yield Checked(list(dict.fromkeys([*landing.problems, *stops])), connection)


def _stand_in_for_projection(run: DryRun) -> None:
    for name in run.model("quality_checks").parents:
        if name.startswith("int_quality__") and run.is_projected(name):
            run.stand_in(name, NO_FINDINGS)
    # Which places there are is known only once they are projected.
    if run.run("stg_own__place_ages"):
        run.stand_in("int_place_own_ages", "from stg_own__place_ages")


def _models_to_run(run: DryRun) -> list[str]:
    """Every model before the projection that can stop a build, and those about the inputs."""
    may_stop = [
        name
        for name, path in run.paths.items()
        if name.startswith("stg_") or "{{ stop_" in path.read_text(encoding="utf-8")
    ]
    return [name for name in (*may_stop, *ABOUT_INPUTS) if not run.is_projected(name)]

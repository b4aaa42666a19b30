"""A whole build: dbt fills a file aside, which takes the old one's place if every test passes."""

from pathlib import Path

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.options import BuildOptions
from cohortcast.warehouse.dbt_run import run_dbt
from cohortcast.warehouse.projects import project_to_run
from cohortcast.warehouse.publishing import check_destination, publish
from cohortcast.warehouse.workers import OnStep
from cohortcast.warehouse.workspace import workspace


def build(
    options: BuildOptions,
    out: Path,
    *,
    force: bool = False,
    project: Path | None = None,
    on_step: OnStep = lambda step: None,
) -> Path:
    """Build the warehouse at `out` and return its full path.

    `force` replaces a file that cohortcast did not build, or to which something was added.
    `project` is a copy of the dbt project to run in place of the package's own.
    """
    out = out.resolve()
    try:
        check_destination(out, force)
        with project_to_run(project) as project, workspace(out) as folder:
            publish(run_dbt(project, options, folder, on_step, out), out, force)
    except (OSError, duckdb.IOException, duckdb.FatalException) as error:
        cause = getattr(error, "strerror", None) or error
        raise CohortcastError(f"Cannot write {out}: {cause}.") from error
    return out

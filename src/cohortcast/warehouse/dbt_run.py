"""Read the input files and run `dbt build`."""

import hashlib
import shutil
from contextlib import suppress
from pathlib import Path

from cohortcast.options import BuildOptions
from cohortcast.paths import cache_dir
from cohortcast.warehouse.workers import OnStep, start

# Relative to the workspace, so that dbt sees the same settings each time and can reuse its parse.
DATABASE = "cohortcast.duckdb"
# Nothing reads it after the build, and a table in memory is not compressed. It can spill to disk.
SCRATCH = ":memory:"
PARSED_PROJECT = "target/partial_parse.msgpack"
PARSES_KEPT = 4
DESCRIBED = ("models", "python_models", "seeds")


def run_dbt(
    project: Path, options: BuildOptions, folder: Path, on_step: OnStep, out: Path | None = None
) -> Path:
    """Build and test everything inside `folder`, and return the database's path.

    `out` is where that file will go. What is there now is not read as an input.
    """
    dbt_vars = options.dbt_vars() | ({"replaces": str(out)} if out else {})
    saved_parse = _saved_parse(project)
    _copy_if_possible(saved_parse, folder / PARSED_PROJECT)
    try:
        with start("dbt_worker", folder, {"project": str(project), "dbt_vars": dbt_vars}) as dbt:
            # While dbt starts up, so that this costs no time and a bad file is named at once.
            with start("landing_worker", folder, {"dbt_vars": dbt_vars}) as landing:
                landing.finish(on_step)
            dbt.finish(on_step)
    finally:
        _save_parse(folder / PARSED_PROJECT, saved_parse)
    return folder / DATABASE


def _saved_parse(project: Path) -> Path:
    """dbt's partial parse trips over a description that has moved to a new file, so one is kept
    for each set of files."""
    described = sorted(path for folder in DESCRIBED for path in (project / folder).rglob("*.yml"))
    key = hashlib.sha256(b"\0".join(map(bytes, [project, *described]))).hexdigest()[:16]
    return cache_dir() / "parsed" / f"{key}.msgpack"


def _save_parse(parsed: Path, saved: Path) -> None:
    _copy_if_possible(parsed, saved)
    with suppress(OSError):
        by_age = sorted(saved.parent.iterdir(), key=lambda path: path.stat().st_mtime)
        for stale in by_age[:-PARSES_KEPT]:
            stale.unlink()


def _copy_if_possible(source: Path, target: Path) -> None:
    """A parse that is missing or cut short only costs time: dbt then makes a new one."""
    with suppress(OSError):
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)

"""Which dbt project to run: the package's own, or a user's copy of it."""

import hashlib
import logging
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from cohortcast.errors import CohortcastError
from cohortcast.paths import cache_dir, project_dir

FOLDERS = ("macros", "models", "profiles", "python_models", "seeds", "tests/dbt")
OF_VERSION_0_1 = re.compile(rb"^name: cohortcast\s+version: .0\.1\.", re.MULTILINE)


@contextmanager
def project_to_run(given: Path | None) -> Iterator[Path]:
    """The models of version 0.1 cannot call today's library, so that copy gives only seeds."""
    project = (given or project_dir()).resolve()
    if not (project / "dbt_project.yml").is_file():
        raise CohortcastError(f"{project} is not a dbt project: it has no dbt_project.yml.")
    if not OF_VERSION_0_1.search((project / "dbt_project.yml").read_bytes()):
        yield project
        return
    logging.getLogger(__name__).warning(
        "%s is a project of version 0.1. Its seeds are used with today's models; its own models,"
        " macros and tests are not used.",
        project,
    )
    # Always in one place, so that dbt's parse of it can be kept.
    copy = cache_dir().resolve() / "projects" / hashlib.sha256(bytes(project)).hexdigest()[:16]
    with FileLock(copy.with_suffix(".lock")):
        shutil.rmtree(copy, ignore_errors=True)
        copy_project(copy)
        for seed in (project / "seeds").rglob("*.csv"):
            shutil.copyfile(seed, copy / "seeds" / seed.name)
        yield copy


def copy_project(target: Path) -> None:
    """The package's own."""
    for folder in FOLDERS:
        shutil.copytree(project_dir() / folder, target / folder)
    shutil.copy(project_dir() / "dbt_project.yml", target)

"""Checks on the agencies' real files: `make verify DATA=folder`."""

import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def shared():
    """The folder that holds raw/, samples/ and reference/. Naming raw/ itself will do."""
    if not os.environ.get("COHORTCAST_TEST_DATA"):
        pytest.exit("These checks need real files: run `make verify DATA=folder`.", returncode=2)
    given = Path(os.environ["COHORTCAST_TEST_DATA"]).resolve()
    for folder in (given, given.parent):
        if (folder / "raw").is_dir():
            return folder
    pytest.exit(f"{given} has no raw/ folder.", returncode=2)


@pytest.fixture(scope="session")
def real_build(build_once, shared):
    return lambda *flags: build_once(*flags, "--data", shared / "raw")


@pytest.fixture(scope="session")
def nation_warehouse(real_build, shared):
    """The one build of every state. It takes minutes, so every test that needs one shares it."""
    return real_build("--state", "all", "--scenario", "forecast", "--data", shared / "more/housing")


@pytest.fixture(scope="session")
def nation(nation_warehouse, query):
    return lambda sql: query(nation_warehouse, sql)

"""Checks on the agencies' real files: `make verify DATA=folder`."""

import os
from pathlib import Path

import pandas as pd
import pytest

RECODED = {"02270": "02158", "46113": "46102", "51515": "51019", "51560": "51005"}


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


@pytest.fixture(scope="session")
def steady_counties(shared, nation):
    """Those on today's codes in the censuses of 2000 and 2010. Texas is apart, because its ages for
    the 2010s were revised after 2020, and Kalawao has too few people to score."""
    ages = pd.read_csv(shared / "raw/own/county_population_2000_2010.csv.gz", dtype=str)
    dates = ages.replace({"county_fips": RECODED}).groupby("county_fips")["date"].nunique()
    built = nation("select geoid from geographies where geo_level = 'county'")["geoid"]
    chosen = set(dates.index[dates == 2]) & set(built) - {"15005"}
    return sorted(geoid for geoid in chosen if not geoid.startswith("48"))

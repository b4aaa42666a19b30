"""A demographer's own knowledge, on North Dakota. Each scenario has the settings of `baseline`."""

from functools import partial

import pytest
import support
from filelock import FileLock
from pytest import approx

GRAND_FORKS, CASS = "38035", "38017"
TABLES = {
    "scenarios.csv": "scenario,mortality_improvement,migration\n"
    + "".join(f"{name},0.005,average\n" for name in ("count", "state", "plant", "vital")),
    # The Bureau's net migration for Grand Forks County averages -204 a year over 2020-24.
    "assumptions.csv": "scenario,geoid,year,sex,measure,value\n"
    f"count,{GRAND_FORKS},,,net_migration,-204\n"
    "state,38,,,net_migration,8000\n"
    "vital,38,2034,,tfr,1.4\n"
    "vital,38,2034,Female,life_expectancy,85\n",
    "events.csv": f"name,scenario,county_fips,year,people\nPlant,plant,{CASS},2027,9000\n",
    "controls.csv": f"scenario,geoid,year,population\nplant,{CASS},2034,240000\n",
}


@pytest.fixture(scope="module")
def sql(real_build, session_dir):
    own = session_dir / "north dakota's own"
    with FileLock(session_dir / "north dakota's own.lock"):
        if not own.exists():
            own.mkdir()
            for name, rows in TABLES.items():
                (own / name).write_text(rows)
    flags = ["--state", "ND", "--years", "20", "--no-backtest", "--data", own]
    return partial(
        support.query, real_build(*flags, "--scenario", "baseline,count,state,plant,vital")
    )


def test_a_college_county_given_its_own_mean_migration_keeps_its_students(sql):
    students = sql(f"""
        select scenario, sum(population) as people from population_projection
        where geoid = '{GRAND_FORKS}' and year = 2044 and age between 18 and 24 group by all
    """).set_index("scenario")["people"]
    assert students["count"] == approx(students["baseline"], rel=0.1)


def test_a_states_migration_is_met_and_its_counties_keep_their_differences(sql):
    flows = sql("from components_of_change where scenario = 'state' and geoid = '38'")
    assert list(flows["domestic_migration"] + flows["international_migration"]) == approx(
        [8000] * 20
    )
    rates = sql("from assumption_paths where year = 2030").pivot(
        index="geoid", columns="scenario", values="domestic_rate"
    )
    added = rates["state"] - rates["baseline"]
    assert added.min() > 0
    assert added.min() == approx(added.max())


def test_a_plant_keeps_its_step_under_a_control_total(sql):
    totals = sql(f"from population_summary where area_key = 'county:{CASS}' and scenario = 'plant'")
    people = totals.set_index("year")["population"]
    assert people[2034] == approx(240_000)
    assert people.diff()[2027] - people.diff()[2026] == approx(9000, rel=0.02)


def test_targets_for_the_state(sql):
    row = sql("from vital_indicators where scenario = 'vital' and geoid = '38' and year = 2034")
    assert row["total_fertility_rate"].item() == approx(1.4, abs=0.01)
    assert row["life_expectancy_female"].item() == approx(85, abs=0.1)

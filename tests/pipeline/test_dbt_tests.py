"""Each dbt test on the public tables fails when they are spoiled in the way that it guards."""

import json
import shutil

import duckdb
import pytest
import support

ONE = "rowid = 7"
DAMAGE = {
    "unique_key_geographies": "insert into geographies (from geographies limit 1)",
    "unique_key_vital_indicators": f"update vital_indicators set year = null where {ONE}",
    "no_negative_flows": "update migration_flows set people = -1",
    "no_negative_population": f"update population_projection set population = -1 where {ONE}",
    "no_negative_base": f"update base_population set population = 'nan' where {ONE}",
    "no_negative_births_or_deaths": f"update components_of_change set births = -1 where {ONE}",
    "fertility_is_a_rate": f"update fertility_rates set fertility_rate = -0.1 where {ONE}",
    "survival_is_a_share": f"update survival_rates set survival_rate = 1.01 where {ONE}",
    "migration_is_a_rate": "update migration_rates set migration_rate = null where age = 7",
    "gross_rates_are_not_negative": "update gross_migration_rates set in_rate = -0.1",
    "intervals_are_nested": "update population_summary set lower_95 = upper_80",
    "age_group_intervals_are_nested": "update age_group_summary set lower_95 = upper_80",
    "projection_has_every_cohort": "delete from population_projection where rowid = 9",
    "base_has_every_cohort": "update base_population set age = age + 1 where rowid = 9",
    "fertility_has_every_cohort": "insert into fertility_rates (from fertility_rates limit 1)",
    "survival_has_every_cohort": "delete from survival_rates where geoid = '90003'",
    "migration_has_every_cohort": "delete from migration_rates where race = 'aian'",
    "components_balance": "update components_of_change set deaths = deaths + 1 where rowid = 9",
    "areas_equal_their_counties": f"update population_by_age_group set population = 0 where {ONE}",
    "launch_equals_published_totals": """
        update population_summary set population = population + 1
        where geoid = '90003' and year = 2024""",
    "places_and_balance_equal_the_county": "delete from place_county_projection where rowid = 9",
    "place_ages_equal_the_place": "delete from place_projection_by_age where rowid = 9",
    "households_fit_their_housing": f"""
        update household_projection set housing_units_needed = 1 where {ONE}""",
    "householders_are_among_the_people": f"""
        update households_by_age set household_population = 0 where {ONE}""",
    "households_and_group_quarters_equal_the_total": f"""
        update household_projection set group_quarters_population = group_quarters_population + 1
        where {ONE}""",
    "household_areas_equal_their_counties": f"""
        update derived_projection set value = value + 1 where {ONE}""",
}


@pytest.fixture(scope="module")
def outcomes(warehouse, tmp_path_factory):
    folder = tmp_path_factory.mktemp("spoiled")
    shutil.copyfile(warehouse, folder / "cohortcast.duckdb")
    with duckdb.connect(folder / "cohortcast.duckdb") as con:
        for damage in DAMAGE.values():
            con.execute(damage)
    support.dbt(folder, "test", "--select", "marts")
    results = json.loads((folder / "target" / "run_results.json").read_text())["results"]
    tests = [result for result in results if result["unique_id"].startswith("test.")]
    return {test["unique_id"].split(".")[2]: test["status"] for test in tests}


def test_the_spoiled_fail_and_the_others_pass(outcomes):
    failed = {name for name, status in outcomes.items() if status == "fail"}
    missed = [test for test in DAMAGE if not any(name.startswith(test) for name in failed)]
    assert missed == []
    assert [name for name in failed if not name.startswith(tuple(DAMAGE))] == []
    assert set(outcomes.values()) == {"pass", "fail"}

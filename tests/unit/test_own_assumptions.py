"""Assumptions that do not fit the build stop it, and say why."""

import duckdb
import pytest
from sql_models import Models

COUNTIES = "(values ('38001'), ('38003')) as counties (geoid)"
BUILD = {
    "int_census_group_quarters": "select '38001' as geoid, 2020 as census_year, 'college' as type",
    "int_scenarios": "select 'plan' as scenario, ['plan'] as defined_names",
    "int_launches": "select 2024 as launch_year, 2030 as end_year, true as is_published",
    "int_state_launches": "select *, '38' as state_fips, 2024 as base_year from int_launches",
    "int_county_races": f"select *, 'all' as race from int_state_launches, {COUNTIES}",
    "int_county_history": "select *, 2024 as year, 1000 as population from int_county_races",
    "stg_own__events": """
        select '' as name, 0 as year, 0.0 as people, '' as sex, '' as race, 0 as age_from,
            0 as age_to
        where false
    """,
}


def given(rate="'plan', '38001', null, 20", totals="('38', 2200)"):
    """A fertility rate's scenario, area, race and age; and control totals for 2026."""
    return Models(
        **BUILD,
        stg_own__assumptions=f"""
            select 'a.csv' as file_name, 2 as row_number, * replace (race::varchar as race),
                2025 as year_from, 2025 as year_to, 'fertility_rate' as measure, 0.1 as value,
                null::varchar as repeats, 'Female' as sex, age_from as age_to
            from (values ({rate})) as rates (scenario, geoid, race, age_from)
        """,
        stg_own__control_totals=f"""
            select *, 'plan' as scenario, 2026 as year
            from (values {totals}) as totals (geoid, population)
        """,
    )


@pytest.mark.parametrize(
    ("rate", "cause"),
    [
        ("'plna', '38001', null, 20", "there is no scenario plna. Choose from plan"),
        ("'plan', '38002', null, 20", "no county of today has the code 38002"),
        ("'plan', '38001', 'black', 20", "race black is not in this area's projection"),
        ("'plan', '38001', null, 95", "the top age is 90 and over"),
        ("'plan', '38001', null, 55", "fertility rates apply to women aged 15 to 49"),
    ],
)
def test_an_assumption_about_what_is_not_there(rate, cause):
    with pytest.raises(duckdb.Error, match=f"a.csv, row 2: {cause}"):
        given(rate)["int_own_assumptions"]


@pytest.mark.parametrize("counties", ["('38001', 2400)", "('38001', 1000), ('38003', 1000)"])
def test_county_totals_that_cannot_add_up_to_their_states(counties):
    with pytest.raises(duckdb.Error, match="control totals of scenario plan disagree in 202"):
        given(totals=f"('38', 2200), {counties}")["int_control_totals"]


def test_county_totals_that_add_up_to_their_states():
    totals = given(totals="('38', 2200), ('38001', 1300), ('38003', 900)")["int_control_totals"]
    held = totals.dropna(subset="population").set_index(["geoid", "year"])["population"]
    assert held.to_dict() == {("38", 2026): 2200, ("38001", 2026): 1300, ("38003", 2026): 900}

"""The assumptions stage on two counties, launched in 2024."""

import pandas as pd
import pytest
from pytest import approx
from sql_models import Models

from cohortcast.engine.fertility import fertility_factor
from cohortcast.engine.parameters import Scenario

COUNTIES = "(values ('38001'), ('38003')) as counties (geoid)"
BUILD = {
    "int_scenarios": """
        select 'plan' as scenario, 'average' as migration, true as is_backtested,
            0.1 as fertility_change, -0.1 as fertility_trend, 0.5 as mortality_improvement,
            0.25 as migration_change, -2 as migration_sd
    """,
    "int_launches": "select 2024 as launch_year, 2030 as end_year, true as is_published",
    "int_state_launches": "select *, '38' as state_fips, 2024 as base_year from int_launches",
    "int_counties": f"select *, '38' as state_fips from {COUNTIES}",
    "int_county_history": """
        select *, 2024 as launch_year, 2024 as year, 1000 as population from int_counties
    """,
    "int_migration_levels": """
        select *, 2024 as launch_year, 1000 as launch_population, 0.01 as net_rate_sd
        from int_counties
    """,
    "int_migration_drivers": f"""
        select *, 2024 as launch_year, 'average' as migration
        from {COUNTIES}, range(2025, 2031) as years (year),
            (values ('domestic', -0.05), ('international', 0.01)) as rates (component, rate)
    """,
}


def given(*rows):
    """Each row is a measure, an area, a year or two, a value, and perhaps a scenario."""
    frame = pd.DataFrame(
        {
            "priority": priority,
            "row_number": priority + 2,
            "measure": measure,
            "geoid": geoid or "",
            "year_from": years[0] if years else 2025,
            "year_to": years[-1] if years else 2030,
            "has_year_to": bool(years),
            "value": float(value),
            "scenario": "".join(scenario),
        }
        for priority, (measure, geoid, years, value, *scenario) in enumerate(rows)
    )
    return Models(
        **BUILD,
        typed=frame,
        int_own_assumptions="""
            select * replace (nullif(geoid, '') as geoid, nullif(scenario, '') as scenario),
                2024 as launch_year, true as is_used, 'a.csv' as file_name, null::varchar as sex,
                null::varchar as race, null::int as age_from, null::int as age_to,
                null::varchar as type
            from typed
        """,
    )


def path_of(models, geoid="38001", year=2026):
    return models["int_assumption_paths"].set_index(["geoid", "year"]).loc[geoid, year]


def targets_from(at_launch, models):
    rows = models["int_target_paths"].sort_values("year")
    return list(rows["launch_weight"] * at_launch + rows["given_part"])


def test_a_scenarios_changes():
    path = path_of(given(("tfr", "38003", [2030], 1.4)))
    assert path.fertility_factor == approx(1.1 * 0.81)
    assert path.fertility_factor == approx(fertility_factor(Scenario("plan", 0.1, -0.1), 2))
    assert path.mortality_factor == approx(0.25)
    assert (path.domestic_rate, path.international_rate) == approx((-0.05 + 0.25 * 0.04, 0.01))
    assert (path.migrant_count, path.fertility_source) == (-20, "scenario")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([([2026], 1.6), ([2029], 1.3)], [1.7, 1.6, 1.5, 1.4, 1.3, 1.3]),
        ([([2026, 2028], 1.6), ([2030], 2.0)], [1.7, 1.6, 1.6, 1.6, 1.8, 2.0]),
        ([([2044], 0.8)], [1.75, 1.7, 1.65, 1.6, 1.55, 1.5]),
        ([([], 1.4)], [1.4] * 6),
        ([([2026], 1.0), ([2030], 2.4, "plan")], [1.9, 2.0, 2.1, 2.2, 2.3, 2.4]),
    ],
)
def test_a_target_is_reached_in_a_straight_line_and_held(rows, expected):
    assert targets_from(1.8, given(*(("tfr", "38", *row) for row in rows))) == approx(expected)


@pytest.mark.parametrize(
    ("measure", "value", "rate", "count"),
    [("net_migration", 300, 0, 300), ("migration_rate", 0.03, 0.03, 0)],
)
def test_a_countys_migration_sets_its_level_and_keeps_its_pattern(measure, value, rate, count):
    models = given((measure, "38001", [2026], value))
    path = path_of(models)
    assert (path.domestic_rate + path.international_rate, path.migrant_count) == approx(
        (rate, count)
    )
    assert (path.has_age_pattern, path.migration_source) == (True, "a.csv, row 2")
    assert path_of(models, year=2027).migration_source == "average"


def test_a_county_with_its_own_row_does_not_share_in_its_states():
    models = given(("net_migration", "38", [2026], 90), ("net_migration", "38003", [2026], 10))
    rows = models["int_county_targets"].set_index("geoid")
    assert rows["is_for_state"].to_dict() == {"38001": True, "38003": False}

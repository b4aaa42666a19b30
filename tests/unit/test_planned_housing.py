"""The housing-unit method on the hand-made state of place_state.py.

A county grows from 100,000 by 1,000 a year, and a unit there holds 0.8 x 2.5 = 2 people.
"""

import pandas as pd
import pytest
from place_state import EAST, OTHER, TOWN, WEST, plan, state, steady
from pytest import approx


def planned(models):
    rows = models["place_projection"].query("share_method == 'housing_unit'")
    return rows.set_index(["place_geoid", "year"]).population


def pieces(models, year=2034):
    rows = models["place_county_projection"].query("share_method == 'housing_unit'")
    rows = rows[rows.year == year].fillna({"place_geoid": "balance"})
    return rows.set_index(["county_geoid", "place_geoid"]).population.to_dict()


def warnings(models):
    return models["int_quality__places"].set_index("check_name").cause


def test_units_add_their_people_to_the_launch_population():
    rows = plan({}, {"units": 50.0}, {"year": 2030, "occupancy": 0.9, "household_size": 3.0})
    models = state(steady(10_000), stg_own__planned_housing=rows)
    assert planned(models)[TOWN][[2024, 2025, 2026, 2030, 2034]].tolist() == approx(
        [10_000, 10_000, 10_300, 10_570, 10_570]
    )
    assert warnings(models).empty


def test_one_row_with_years_across_adds_each_years_units():
    rows = plan({"row_number": 2}, {"row_number": 2, "year": 2030})
    models = state(steady(10_000), stg_own__planned_housing=rows)
    assert planned(models)[TOWN][[2026, 2030]].tolist() == approx([10_200, 10_400])


def test_other_places_and_methods_keep_their_rows():
    towns = steady(10_000), steady(20_000, place=OTHER)
    models = state(*towns, stg_own__planned_housing=plan({}))
    rest = models["place_projection"].query(
        "share_method != 'housing_unit' or place_geoid != @TOWN"
    )
    pd.testing.assert_frame_equal(rest.reset_index(drop=True), state(*towns)["place_projection"])
    assert pieces(models) == approx(
        {(EAST, TOWN): 10_200, (EAST, OTHER): 22_000, (EAST, "balance"): 77_800}
    )


def test_a_plan_takes_no_more_than_the_balance_of_its_county():
    towns = steady(10_000), steady(80_000, place=OTHER)
    models = state(*towns, stg_own__planned_housing=plan({"year": 2030, "units": 10_000.0}))
    assert pieces(models) == approx(
        {(EAST, TOWN): 22_000, (EAST, OTHER): 88_000, (EAST, "balance"): 0}, abs=1e-6
    )
    cause = warnings(models)["plan_exceeds_county"]
    assert "from 2030" in cause and "30,000 people there in 2030" in cause and "21,200" in cause


def test_plans_that_do_not_fit_lose_new_homes_and_keep_their_people():
    """There is room for 20,000 more by 2034, and the plans ask for 10,000 and 30,000."""
    towns = steady(10_000), steady(80_000, place=OTHER)
    rows = plan({"units": 15_000.0}, {"place_geoid": OTHER, "units": 5000.0})
    found = planned(state(*towns, stg_own__planned_housing=rows))[:, 2034]
    assert found.to_dict() == approx({TOWN: 25_000, OTHER: 85_000})


def test_a_city_that_is_its_county_stays_so():
    models = state(steady(100_000), stg_own__planned_housing=plan({}))
    assert planned(models)[TOWN, 2034] == approx(110_000)
    assert "plan_short_of_county" in warnings(models)


def test_units_are_shared_between_counties_unless_the_row_names_one():
    parts = steady(3000), steady(1000, county=WEST)
    found = pieces(state(*parts, stg_own__planned_housing=plan({}, {"county_geoid": WEST})))
    assert (found[EAST, TOWN], found[WEST, TOWN]) == approx((3150, 1000 + 50 + 200))


@pytest.mark.parametrize(
    ("row", "why"),
    [
        ({"year": 2024}, "already in its population"),
        ({"year": 2035}, "outside the projected years"),
        ({"place_geoid": "9099999"}, "no place file has a place with this code"),
        ({"place_geoid": "3825700"}, "in no state of this build"),
        ({"county_geoid": WEST}, "no people in that county"),
    ],
)
def test_a_row_that_cannot_be_applied_says_why(row, why):
    models = state(steady(10_000), stg_own__planned_housing=plan(row))
    assert why in models["int_planned_housing"].why.item()


def test_without_households_a_row_needs_its_own_size_and_occupancy():
    no_counts = "select 0 as launch_year, '' as geoid, '' as subject, 0 as vacancy_rate limit 0"
    rows = plan({}, {"household_size": 2.0}, {"household_size": 2.0, "occupancy": 0.95})
    models = state(steady(10_000), stg_own__planned_housing=rows, int_household_counts=no_counts)
    found = models["int_planned_housing"].sort_values("row_number")
    assert found.status.tolist() == ["not_applied", "not_applied", "applied"]
    assert found.understood.iloc[2] == (
        "Town: +100 housing units in 2026, 95% occupied, 2 people to a household"
    )
    assert planned(models)[TOWN, 2034] == approx(10_190)

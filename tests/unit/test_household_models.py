"""Households on the hand-made state of household_state.py, each figure worked by hand."""

import math
from datetime import date

import numpy as np
import pandas as pd
import pytest
from household_state import EAST, WEST, counted, state, targets
from pytest import approx

from cohortcast.calibration.headship import national_headship
from cohortcast.errors import CohortcastError
from cohortcast.households.headship import scale_within


def projected(models, column="households", scenario="plan"):
    rows = models["household_projection"].query("scenario == @scenario")
    return rows.set_index(["geoid", "year"])[column]


def by_age(models, column, geoid=EAST, year=2034):
    rows = models["households_by_age"].query("scenario == 'plan' and geoid == @geoid")
    return rows[rows.year == year].set_index("age_group")[column]


def findings(models):
    return models["int_quality__households"].set_index("check_name").cause


def test_a_county_is_worked_by_hand():
    """50 students leave 7,550 adults at home in 2020, and 76 x 120 - 50 = 9,070 in 2034."""
    models = state(counted(east=3020, west=1900), yearly_change=-0.01, students=50)
    # The count makes the rate 3,020 / 7,550 = 0.4. Its trend runs for ten years and stops.
    in_2024, in_2034 = 7550 * 0.4 * math.exp(-0.0425), 9070 * 0.4 * math.exp(-0.1)
    assert projected(models)[EAST][[2024, 2034]].tolist() == approx([in_2024, in_2034])
    assert projected(models, "household_population")[EAST, 2034] == approx(91 * 120 - 50)
    assert projected(models, "persons_per_household")[EAST, 2034] == approx(10_870 / in_2034)
    assert projected(models, "housing_units_needed")[EAST, 2034] == approx(in_2034 / 0.9)
    assert by_age(models, "household_population").tolist() == approx([1150, *[1200] * 6, 720])
    assert by_age(models, "headship_rate").tolist() == approx([0.4 * math.exp(-0.1)] * 8)
    assert by_age(models, "age_to")["75-84"] == 84


def test_a_state_is_the_sum_of_its_counties():
    assert projected(state())["90", 2034] == approx(1.2 * (3800 + 1900))


def test_householders_give_the_ages_and_the_count_gives_the_total():
    """Under 35 there are 2,000 adults, and 5,600 from there on. The count is twice the bands."""
    bands = pd.DataFrame({"age_from": [15, 35], "age_to": pd.array([34, None], "Int32")})
    bands = bands.assign(geoid=EAST, observed_on=date(2010, 4, 1), file_name="ages.csv")
    models = state(stg_own__householders=bands.assign(households=[220.0, 1680.0]))
    assert by_age(models, "headship_rate").tolist() == approx([0.22] * 2 + [0.6] * 6)


def test_a_launch_sees_no_later_count():
    def from_2010(count_of_2020):
        models = state(counted(2010, east=3800, west=1900), counted(east=count_of_2020, west=1900))
        rows = models["int_backtest__households"].query("geoid == @EAST and method != 'plan'")
        return rows.set_index("method")

    assert from_2010(4000).projected.to_dict() == approx(
        {"forecast": 3800, "constant_size": 3800, "no_change": 3800}
    )
    assert from_2010(5000).projected.tolist() == approx([3800] * 3)
    assert from_2010(5000).actual.tolist() == [5000] * 3


def test_a_backtest_is_scored_on_the_day_of_the_census():
    counts = counted(2010, east=3800, west=1900), counted(east=3800, west=1900)
    rows = state(*counts, yearly_change=-0.01)["int_backtest__households"]
    [april] = rows.query("geoid == @EAST and method == 'forecast'").projected
    assert april == approx(3800 * (0.25 * math.exp(-0.0925) + 0.75 * math.exp(-0.1)))


@pytest.mark.parametrize("codes", [{"90": 3800}, {"90101": 3000, "90103": 800}])
def test_counties_share_a_count_of_their_state_or_of_its_retired_counties(codes):
    changes = """select unnest(['90101', '90103']) as old_geoid, null::text as new_geoid,
        null::double as share, date '2022-06-06' as effective_date, 'retired' as kind"""
    models = state(counted(**codes), county_changes=changes)
    assert projected(models)[:, 2024].to_dict() == approx({EAST: 1900, WEST: 1900, "90": 3800})
    assert "households_from_state" in findings(models)


def test_counts_follow_county_changes():
    """90101 ended in East, and West was carved out of East with a quarter of it."""
    changes = f"""from (values ('90101', '{EAST}', 1.0, date '2013-07-01', 'ended'),
        ('{EAST}', '{WEST}', 0.25, date '2011-07-01', 'carved'))
        t(old_geoid, new_geoid, share, effective_date, kind)"""
    models = state(counted(2010, **{"east": 4000, "90101": 500}), county_changes=changes)
    history = models["household_history"].set_index("geoid").households
    assert history.to_dict() == {EAST: 3500, WEST: 1000, "90": 4500}
    assert "scaled to a count of 2010" in findings(models)["household_count_old"]


def test_the_users_type_replaces_the_bureaus_and_leaves_the_others():
    row = f"'{EAST}' as geoid, date '2020-04-01' as observed_on, 'file' as file_name"
    models = state(
        stg_own__group_quarters=f"select {row}, 'college' as type, 7::double as population",
        stg_census__housing=f"""select {row}, null::int as age_from, null::int as age_to,
            unnest(['college', 'nursing']) as item, 50::double as count""",
    )
    found = models["int_census_group_quarters"].set_index("type").population
    assert found.to_dict() == {"college": 7, "nursing": 50}


def test_a_county_without_a_count_is_left_out_with_its_state_and_named():
    models = state(counted(**{"east": 3800, "90999": 5}))
    assert set(models["household_projection"].geoid) == {EAST}
    assert "(West)" in findings(models)["households_incomplete"]
    assert "90999" in findings(models)["housing_county_unknown"]


def test_without_a_file_the_tables_are_empty_and_a_note_says_what_to_get():
    models = state(counted(east=1).iloc[:0].astype({"observed_on": "datetime64[s]"}))
    for table in ("household_projection", "households_by_age", "household_history"):
        assert models[table].empty
    assert "redistricting zip" in findings(models)["no_households"]


def test_a_count_that_does_not_fit_the_people_is_named():
    assert "0.5 times" in findings(state())["headship_implausible"]


def test_a_headship_target_moves_its_own_ages_in_a_straight_line():
    models = state(int_target_paths=targets(("headship_rate", EAST, 25, 29, 0.7)))
    # Ages 30-34 stay at 0.5.
    assert by_age(models, "headship_rate", year=2026)["25-34"] == approx((0.6 + 0.5) / 2)
    assert by_age(models, "headship_rate").tolist() == approx([0.5, 0.6, *[0.5] * 6])
    assert projected(models)[WEST, 2034] == approx(2280)
    assert projected(models, scenario="forecast")[EAST, 2034] == approx(4560)


@pytest.mark.parametrize(
    ("target", "marked"),
    [
        (("headship_rate", EAST, 25, 29, 0.7), {EAST, "90"}),
        (("household_size", "90", None, None, 2.6), {EAST, WEST, "90"}),
        (("household_size", None, None, None, 2.6), {EAST, WEST, "90"}),
        # It moves the homes needed, which have no range.
        (("vacancy_rate", EAST, None, None, 0.05), set()),
    ],
)
def test_the_areas_whose_households_a_target_changes_are_marked(target, marked):
    rows = state(int_target_paths=targets(target))["household_projection"].query("has_user_rates")
    assert set(zip(rows.scenario, rows.geoid, strict=True)) == {("plan", code) for code in marked}


def test_ranges_are_extrapolated_past_the_longest_test_of_households():
    fits = """select 'households' as part, 7 as longest_horizon, 1 as exposure, 0 as own_80,
        0 as own_95, 0 as log_years, 0 as log_population"""
    marks = projected(state(part_intervals=fits), "is_extrapolated", "forecast")[EAST]
    assert list(marks[marks].index) == [2032, 2033, 2034]


def test_a_size_for_all_areas_is_met_by_each_county():
    models = state(int_target_paths=targets(("household_size", None, None, None, 2.0)))
    sizes = projected(models, "persons_per_household")
    assert sizes[EAST][[2024, 2026]].tolist() == approx([9100 / 3800, (9100 / 3800 + 2) / 2])
    assert sizes[:, 2034].tolist() == approx([2, 2, 2])


def test_a_size_that_the_adults_cannot_reach_stops_the_build():
    """76 of the 91 ages are adults, so the smallest size is 1.197."""
    models = state(int_target_paths=targets(("household_size", WEST, None, None, 1.19)))
    with pytest.raises(CohortcastError, match=f"own.csv, row 1: in {WEST}, so small"):
        projected(models)


def test_a_count_of_the_future_is_named_and_not_used():
    models = state(counted(east=3800, west=3800), counted(2030, east=9000, west=9000))
    assert projected(models)[EAST, 2030] == approx(1.12 * 3800)
    assert set(models["household_history"].year) == {2020}
    assert "counts for 2030" in findings(models)["housing_count_ahead"]


def test_a_states_target_keeps_the_differences_between_its_counties():
    given = ("household_size", "90", None, None, 2.6), ("vacancy_rate", "90", None, None, 0.2)
    models = state(int_target_paths=targets(*given))
    # 2 x 10,920 people / 2.6 = 8,400 households, two to one.
    assert projected(models)[:, 2034].to_dict() == approx({EAST: 5600, WEST: 2800, "90": 8400})
    assert projected(models, "housing_units_needed")["90", 2034] == approx(10_500)
    assert projected(models, "vacancy_rate")["90", 2026] == approx(0.15)


def test_a_vacancy_target_serves_where_no_units_were_counted():
    counts = counted(east=3800, west=1900).assign(housing_units=np.nan)
    models = state(counts, int_target_paths=targets(("vacancy_rate", EAST, None, None, 0.05)))
    needed = projected(models, "housing_units_needed")
    assert needed[EAST, 2025] == approx(1.02 * 3800 / 0.95)
    assert needed[:, 2034].isna().to_dict() == {EAST: False, WEST: True, "90": True}


def test_an_age_that_is_full_passes_its_households_to_the_others():
    scaled = scale_within(np.array([[8.0, 1, 3]] * 2), np.full((2, 3), 10.0), np.array([18, 99]))
    assert scaled.tolist() == [[10, 2, 6], [10, 10, 10]]


def test_the_seed_is_householders_over_people_at_home_with_the_last_four_years_trend():
    survey = pd.DataFrame(
        {"geoid": "US", "year": year, "age_from": age, "owners": 100, "population": 1000}
        | {"renters": 260 if year == 2010 else 300}
        for year in range(2006, 2011)
        for age in (15, 55, 60)
    )
    quartered = pd.DataFrame({"type": "all", "age_from": [0, 18, 55], "population": [9, 200, 200]})
    seed = national_headship(survey, quartered).set_index(["year", "age_from"])
    assert seed.loc[2010, 55].tolist() == approx([720 / 1800, math.log(0.9) / 4])
    assert seed.headship_rate[2010][[15, 20]].mean() == approx(360 / 800)
    assert seed.yearly_change[2006].tolist() == [0, 0, 0]

"""Who is in group quarters at the launch: their numbers by type, and then their ages."""

import numpy as np
import pandas as pd
from pytest import approx
from sql_models import Models

from cohortcast.engine.held import CENSUS_TYPES
from cohortcast.patterns.held_people import HeldSettings, ages_by_type, find_residents, off_campus
from cohortcast.runs.arrays import seed_by_sex_and_age

CONSTANTS = (3, 0.9, 0.05, 0.25, 0.9)


def national():
    models = Models()
    seed = models.con.table(models.ref("group_quarters_ages"))
    return HeldSettings(np.stack(seed_by_sex_and_age(seed, *CENSUS_TYPES)) / 1000, *CONSTANTS)


def county():
    return np.full((1, 2, 91), 100.0)


def test_a_type_takes_more_where_there_are_more_people_and_a_higher_national_rate():
    rates = np.zeros((7, 2, 91))
    rates[CENSUS_TYPES.index("college"), 1, [18, 19]] = 0.3, 0.1
    people = county()
    people[0, 1, [18, 19]] = 400, 200
    sizes = np.array([[0, 0, 0, 0, 400, 0, 0]])
    # With k = 10 the odds are 3 and 1: three quarters of 400 and half of 200.
    found = ages_by_type(people, sizes, HeldSettings(rates, *CONSTANTS))
    assert found[0, 4, 1, [18, 19]] == approx([300, 100], abs=0.01)


def test_a_womens_prison_is_told_from_the_balance_of_the_sexes():
    people = county()
    people[0, 1, 20:50] += 50
    prison = find_residents(people, {"correctional": np.array([1500])}, national()).held
    assert prison["correctional"].sum() == approx(1500)
    assert prison["correctional"][0, 1].sum() > 1450


def test_no_cohort_holds_more_than_its_people():
    people = county()
    found = find_residents(people, {"college": np.array([50_000])}, national())
    assert (sum(found.held.values()) <= people + 1e-9).all()


def test_with_no_types_the_countys_ages_say_who_the_residents_are():
    prison, college = county(), county()
    prison[0, 0, 25:55] += 50
    college[0, :, 18:22] += 200
    people = np.concatenate([prison, college])
    found = find_residents(people, {"unknown": np.array([1700, 1800])}, national())
    held = found.held["unknown"]
    assert (held + found.nursing["unknown"]).sum(axis=(1, 2)) == approx([1700, 1800])
    assert held[0, 0, 25:55].sum() > 0.6 * 1500
    assert held[1, :, 18:22].sum() > 0.6 * 1600
    assert not found.held["college"].any()


def test_those_off_campus_are_the_bulge_above_the_ages_around_it():
    people = np.concatenate([county(), county()])
    people[:, 0, [20, 21, 22, 30]] = 400, 200, 50, 900
    found = off_campus(people, most=np.array([1000, 200]))
    assert found[:, 0, 20:22] == approx(np.array([[300, 100], [150, 50]]))
    assert found.sum() == approx(600)


def sizes(census, estimates, launch=2024):
    """By year and type, for a county whose ages are known in 2010 and at the launch."""
    totals = pd.DataFrame({"year": estimates.keys(), "group_quarters": estimates.values()})
    counts = pd.DataFrame(census or [(0, "", 0)], columns=["census_year", "type", "population"])
    keys = f"{launch} as launch_year, '01' as state_fips"
    models = Models(
        int_state_launches=f"select {keys}, {launch} as base_year",
        int_age_anchors=f"select {keys}, 2010 as year, true as is_anchor, false as is_base",
        int_counties="select '01001' as geoid, '01' as state_fips",
        int_census_group_quarters=counts.assign(geoid="01001" if census else "", file_name="a.csv"),
        int_county_totals=totals.assign(geoid="01001", decade=0, vintage=0),
    )
    return models["int_group_quarters_sizes"].set_index(["year", "type"])["population"].to_dict()


CENSUSES = [(2010, "college", 100), (2020, "college", 300), (2020, "nursing", 100)]


def test_the_last_censuss_types_are_scaled_to_the_estimates():
    assert sizes(CENSUSES, {2010: 110, 2024: 500}) == approx(
        {(2010, "college"): 110, (2024, "college"): 375, (2024, "nursing"): 125}
    )


def test_a_launch_knows_no_later_census_or_estimate():
    found = sizes(CENSUSES, {2010: 110, 2018: 150, 2020: 400}, launch=2019)
    assert found == approx({(2010, "college"): 110, (2019, "college"): 150})


def test_a_new_prison_is_not_taken_for_a_larger_nursing_home():
    found = sizes([(2020, "nursing", 100)], {2010: 90, 2024: 1500})
    assert found == approx({(2010, "nursing"): 90, (2024, "nursing"): 200, (2024, "unknown"): 1300})


def test_either_source_will_do_alone():
    assert sizes([], {2024: 70}) == {(2010, "unknown"): 70, (2024, "unknown"): 70}
    assert sizes(CENSUSES[:1], {2024: np.nan}) == approx(
        {(2010, "college"): 100, (2024, "college"): 100}
    )
    assert sizes([], {2024: np.nan}) == {}

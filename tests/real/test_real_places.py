import pandas as pd
import pytest

from cohortcast.calibration.place_trials import load_trials
from cohortcast.calibration.places import held_out_scores
from cohortcast.warehouse import open_warehouse

TIERS = ["HIGH", "MODERATE", "LOWER"]


@pytest.fixture
def north_dakota(real_build, query):
    return lambda sql: query(real_build("--state", "ND"), sql)


def test_north_dakota_s_tiers(north_dakota):
    tiers = north_dakota("select tier from places")["tier"].value_counts()
    assert tiers[TIERS].tolist() == [9, 9, 72]
    assert tiers.sum() == 355


def test_fargo_starts_at_its_estimate_in_every_scenario_and_method(north_dakota):
    rows = north_dakota("from place_projection where place_geoid = '3825700' and year = 2024")
    assert set(rows["share_method"]) == {"damped", "linear", "constant"}
    assert set(rows["population"].round(6)) == {136_285}


def test_the_oil_boom_is_a_change_of_regime(north_dakota):
    flagged = north_dakota("from places").set_index("name")["has_regime_change"]
    assert flagged["Williston city"] and flagged["Watford City city"]
    assert not flagged["Fargo city"]


def test_kansas_city_starts_from_the_bureau_s_four_parts(nation):
    parts = nation("""select county_geoid, population from place_county_projection
        where place_geoid = '2938000' and year = 2024 and share_method = 'damped'""")
    assert dict(parts.to_numpy()) == pytest.approx(
        {"29037": 97, "29047": 143_075, "29095": 317_383, "29165": 55_477}
    )
    total = nation("from place_projection where place_geoid = '2938000' and year = 2024")
    assert set(total["population"].round(6)) == {516_032}


def test_new_york_and_virginia_s_cities_fill_their_counties_and_no_more(nation):
    rows = nation("""
        select place_geoid, year, place.population / sum(county.population) as share
        from place_projection as place
        join places using (place_geoid)
        join population_summary as county using (scenario, year)
        where county.geo_level = 'county' and contains(county_geoids, county.geoid)
            and (place_geoid = '3651000' or county_geoid between '51510' and '51840')
        group by place_geoid, share_method, year, place.population""")
    assert rows["place_geoid"].nunique() == 1 + 38
    assert rows["share"].max() <= 1 + 1e-9
    assert rows.query("year == 2024")["share"].min() == pytest.approx(1, abs=1e-6)


def test_a_metro_build_never_shows_a_part_as_the_whole(real_build, query, shared):
    shown = query(
        real_build("--metro", "12060,22020"),
        "select distinct place_geoid, population from place_projection where year = 2024",
    ).set_index("place_geoid")["population"]
    rows = pd.read_csv(shared / "raw/own/place_history.csv.gz", dtype={"place_fips": str})
    published = rows.query("date == '2024-07-01'").groupby("place_fips")["population"].sum()
    assert len(shown) > 100
    assert shown.to_numpy() == pytest.approx(published[shown.index].to_numpy())


def test_the_default_has_the_least_share_error(nation):
    rows = nation("from place_backtest_accuracy where error_kind = 'share' and horizon = 10")
    error = rows.pivot(index="tier", columns="share_method", values="median_absolute_percent_error")
    assert rows["place_count"].max() > 9000
    assert error["damped"]["all"] <= 4.9
    assert sorted(error.index) == sorted([*TIERS, "all"])
    assert (error["damped"] < error[["constant", "linear"]].min(axis=1)).all()


def test_intervals_cover_on_states_that_they_were_not_fitted_on(nation_warehouse):
    with open_warehouse(nation_warehouse) as con:
        scores = held_out_scores(load_trials(con)).query("launch_year == 2014")
    by_tier = scores.groupby(["tier", "year"])[["in 80%", "in 95%"]].mean()
    assert by_tier["in 80%"].between(75, 85).all()
    assert by_tier["in 95%"].between(92, 98).all()
    assert (scores.query("year == 2024")["damped"] - 1).abs().median() <= 0.049

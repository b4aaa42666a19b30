"""The place models on the hand-made state of place_state.py."""

from datetime import date

import duckdb
import numpy as np
import pandas as pd
import pytest
from place_state import EAST, OTHER, TOWN, WEST, decade, state, steady


def history(models):
    return models["place_history"].set_index("year")["population"]


def default_projection(models):
    return models["place_projection"].query("share_method == 'damped'").set_index("year")


def test_a_decade_is_closed_on_the_next_census():
    closed = history(state(decade(2010, 1000), decade(2020, 1100)))
    assert closed[[2010, 2015, 2019, 2020]].tolist() == pytest.approx(
        [1000 * 1.1**0.025, 1000 * 1.1**0.525, 1000 * 1.1**0.925, 1100]
    )


def test_a_large_gap_at_the_census_is_a_jump_not_a_trend():
    models = state(decade(2010, 1000), decade(2020, 2000))
    assert models["places"]["has_likely_annexation"].item()
    assert default_projection(models)["population"][2034] == pytest.approx(2200)


def test_a_disaster_just_before_a_census_does_not_rewrite_the_years_before_it():
    fire = decade(2010, 0, population=[26_000.0] * 10 + [4000.0])
    assert history(state(fire, decade(2020, 4000)))[2018] == pytest.approx(26_000)


def test_a_later_vintage_replaces_an_earlier_one_whole():
    old = [decade(2020, 500, county=county, vintage=2023) for county in (EAST, WEST)]
    assert history(state(*old, decade(2020, 900))).tolist() == [900] * 5


def test_the_bureau_s_file_wins_over_an_own_table_of_the_same_vintage():
    own = pd.concat([decade(2010, 900), decade(2020, 700)]).drop(
        columns=["decade", "is_intercensal"]
    )
    closed = history(state(decade(2020, 900), stg_own__place_history=own))
    assert closed.tolist() == pytest.approx([900] * 15)


def test_nothing_after_a_launch_reaches_it():
    early = [decade(2000, 800), decade(2010, 900, population=range(900, 1010, 10))]
    later = [decade(2020, 5000), decade(2010, 3000, vintage=2020, is_intercensal=True)]
    cut = [rows[rows["observed_on"] <= date(2014, 7, 1)] for rows in early]
    full, blind = (
        state(*figures)["int_place_shares"].query("launch_year == 2014")
        for figures in (early + later, cut)
    )
    assert full["share"].nunique() > 10
    pd.testing.assert_frame_equal(full, blind, check_exact=True)


@pytest.mark.parametrize(("old_code", "county"), [("90101", EAST), ("90103", WEST)])
def test_a_renamed_or_split_county_leads_to_the_town_s_county_today(old_code, county):
    models = state(decade(2010, 900, county=old_code), decade(2020, 900, county=county))
    assert set(models["int_place_history"]["county_geoid"]) == {county}
    assert history(models).tolist() == pytest.approx([900] * 15)


@pytest.mark.parametrize(
    ("people", "tier"),
    [(499, "EXCLUDED"), (500, "LOWER"), (2499, "LOWER"), (2500, "MODERATE"), (10_000, "MODERATE"),
     (10_001, "HIGH")],
)  # fmt: skip
def test_tier_edges(people, tier):
    models = state(steady(people))
    assert models["places"]["tier"].item() == tier
    assert models["place_projection"].empty == (tier == "EXCLUDED")


def test_parts_are_summed_and_small_places_stay_in_the_balance():
    models = state(steady(30_000), steady(2000, county=WEST), steady(400, place=OTHER))
    last = default_projection(models).loc[2034]
    assert last[["population", "tier_low", "tier_high"]].tolist() == pytest.approx(
        [35_200, 31_680, 38_720]
    )
    balance = models["place_county_projection"].query("place_geoid.isna() and year == 2034")
    assert balance["population"].tolist() == pytest.approx([77_000] * 3 + [107_800] * 3)


def test_a_place_partly_outside_the_build_has_parts_but_no_total():
    models = state(steady(30_000), steady(2000, county=WEST), built=[EAST])
    assert models["places"]["status"].item() == "partly_outside"
    assert models["place_projection"].empty and models["place_projection_by_age"].empty
    assert TOWN in set(models["place_county_projection"]["place_geoid"])
    assert models["int_quality__places"]["check_name"].tolist() == ["place_partly_outside"]


def test_a_dissolved_place_is_listed_but_not_projected():
    models = state(decade(2010, 900), steady(900, place=OTHER))
    assert models["places"]["status"].tolist() == ["no_longer_reported", "projected"]
    assert set(models["place_projection"]["place_geoid"]) == {OTHER}
    assert "leaves out Town" in models["int_quality__places"]["cause"].item()


def test_estimates_a_year_behind_the_counties_start_from_their_last_share():
    models = state(steady(900).iloc[:-1])
    projected = default_projection(models)["population"]
    assert projected[[2024, 2034]].tolist() == pytest.approx([900, 990])
    assert models["int_quality__places"]["check_name"].tolist() == ["place_estimates_behind"]


@pytest.mark.parametrize("figures", [steady(900).iloc[:0], decade(2000, 900)], ids=["none", "old"])
def test_without_recent_figures_the_tables_are_empty_and_a_warning_says_so(figures):
    typed = (
        duckdb.from_df(pd.concat([steady(1), figures])).filter("population > 1").to_arrow_table()
    )
    models = state(figures, stg_census__places=typed)
    for table in ("place_projection", "place_county_projection", "place_backtest_accuracy"):
        assert models[table].empty
    assert models["int_quality__places"]["check_name"].tolist() == ["no_places"]


def test_an_unknown_county_is_named():
    findings = state(steady(900), steady(900, place=OTHER, county="90777"))["int_quality__places"]
    assert "places.csv puts Town in county 90777" in findings["cause"].item()


def test_backtest_errors_by_hand():
    # A steady 1% share, of a county that was forecast to grow 10% and did not; the town grew 25%.
    models = state(decade(2000, 1000), decade(2010, 1000), decade(2020, 1250))
    errors = models["place_backtest_errors"].query("horizon == 10")
    assert errors["share_percent_error"].tolist() == pytest.approx([-20] * 3)
    assert errors["full_percent_error"].tolist() == pytest.approx([-12] * 3)


def with_intervals(*figures):
    """Half-widths of 0.0002 and 0.0004 x years squared, for a steady place, tested for 6 years."""
    fits = """select tier, ln(0.04) as intercept_80, ln(0.08) as intercept_95, 2 as log_years,
        1 as log_pace, 4 as years_since_census, 6 as longest_horizon
        from (values ('HIGH'), ('MODERATE'), ('LOWER')) t(tier)"""
    return default_projection(state(*figures, place_intervals=fits))


def test_intervals_by_hand():
    rows = with_intervals(steady(1000))
    # 2030 is 10 years from the census. From there the width grows in a straight line.
    widths = np.array([0, 0.02, 0.02 * 1.4])
    expected = np.array([1000, 1060, 1100])
    shown = rows.loc[[2024, 2030, 2034]]
    assert shown["lower_80"].tolist() == pytest.approx(expected * np.exp(-widths))
    assert shown["upper_95"].tolist() == pytest.approx(expected * np.exp(2 * widths))
    assert shown["is_extrapolated"].tolist() == [False, False, True]


def test_an_upper_bound_never_passes_the_county_s():
    last = with_intervals(steady(99_000)).loc[2034]
    assert last[["upper_80", "upper_95"]].tolist() == [111_000, 112_000]
    assert last["lower_80"] == pytest.approx(108_900 * np.exp(-0.028))


def test_a_city_that_is_its_county_has_the_county_s_intervals():
    last = with_intervals(steady(100_000)).loc[2034]
    bounds = last[["lower_95", "lower_80", "upper_80", "upper_95"]]
    assert bounds.tolist() == [108_000, 109_000, 111_000, 112_000]


def test_a_place_in_three_counties_starts_exactly_on_its_bounds():
    counties = [EAST, WEST, "90005"]
    sizes = np.random.default_rng(0).uniform(500, 4000, (20, len(counties)))
    parts = [
        steady(people, place=f"90001{place:02}", county=county)
        for place, row in enumerate(sizes)
        for county, people in zip(counties, row, strict=True)
    ]
    given = {"built": counties, "int_counties": f"select unnest({counties}) as geoid"}
    shuffled = state(*parts, **given)["int_place_shares"].sample(frac=1, random_state=0)
    start = default_projection(state(*parts, **given, int_place_shares=shuffled)).loc[2024]
    assert start["population"].tolist() == pytest.approx(sizes.sum(axis=1))
    for bound in ("lower_95", "lower_80", "upper_80", "upper_95"):
        assert start[bound].tolist() == start["population"].tolist()


def test_a_county_that_its_places_fill_never_gains_a_balance():
    shrinking = decade(2020, 0, population=[40_000, 40_000, 39_000, 38_000, 37_000, 36_000.0])
    pieces = state(shrinking, decade(2020, 64_000, place=OTHER))["place_county_projection"]
    balance = pieces.query(f"place_geoid.isna() and county_geoid == '{EAST}'")
    assert balance["population"].tolist() == pytest.approx([0] * 33, abs=1e-6)


def own_ages(*bands):
    rows = [(TOWN, 2020, sex, *band, "ages.csv") for sex in ("Male", "Female") for band in bands]
    columns = ["place_geoid", "year", "sex", "age_from", "age_to", "population", "file_name"]
    return pd.DataFrame(rows, columns=columns).astype({"age_to": "Int32"})


def test_ages_follow_the_county():
    ages = state(steady(5000))["place_projection_by_age"].query("year == 2034")
    assert ages["population"].tolist() == pytest.approx([1100, 3300, 1100])
    assert set(ages["age_source"]) == {"county"}


def test_own_ages_start_as_given_and_move_as_the_county_s_do():
    # 18 of the first band's 20 ages are under 18.
    given = own_ages((0, 19, 100), (20, 64, 200), (65, 94, 199), (95, None, 1))
    ages = state(steady(5000), stg_own__place_ages=given)["place_projection_by_age"]
    assert set(ages["age_source"]) == {"place"}
    assert ages.query("year == 2024")["population"].tolist() == pytest.approx([900, 2100, 2000])
    moved = [900, 2100 * 6 / 7, 2000 * 2]
    assert ages.query("year == 2034")["population"].tolist() == pytest.approx(
        [5500 * people / 6700 for people in moved], rel=1e-3
    )


def test_own_ages_that_hold_nobody_are_passed_over_with_a_warning():
    models = state(steady(5000), stg_own__place_ages=own_ages((0, None, 0)))
    assert set(models["place_projection_by_age"]["age_source"]) == {"county"}
    assert models["int_quality__places"]["check_name"].tolist() == ["place_ages_unused"]


@pytest.mark.parametrize(
    ("test", "table"),
    [
        ("places_and_balance_equal_the_county", "place_county_projection"),
        ("place_ages_equal_the_place", "place_projection_by_age"),
    ],
)
@pytest.mark.parametrize(
    "damage",
    [
        "update {} set population = population + 1 where year = 2030",
        "update {} set population = 'nan' where year = 2030",
        "delete from {} where year = 2030",
    ],
)
def test_the_dbt_tests_fail_on_bad_data(test, table, damage):
    models = state(steady(30_000), steady(5000, place=OTHER))
    assert models[test].empty
    models.con.execute(damage.format(table))
    models.forget(test)
    assert set(models[test]["year"]) == {2030}

"""County projections from the agencies' files, against the figures that they publish."""

import pandas as pd
import pytest
import support
from pytest import approx


@pytest.fixture(scope="module")
def states(real_build, query):
    return lambda sql: pd.concat(
        query(real_build("--state", states), sql) for states in ("ND", "NC,GA")
    )


@pytest.fixture(scope="module")
def published(shared):
    table = pd.read_csv(shared / "raw/census/totals/co-est2024-alldata.csv", encoding="latin-1")
    geoids = table["STATE"].map("{:02}".format) + table["COUNTY"].map("{:03}".format)
    return table.set_index(geoids.mask(table["COUNTY"] == 0, geoids.str[:2]))


def test_every_state_and_county_starts_at_its_published_total(nation, published):
    launch = nation("from population_summary where year = 2024 and geo_level != 'metro'")
    ours = launch.set_index("geoid")["population"].sort_index()
    in_those_states = published[published.index.str[:2].isin(ours.index)]
    assert ours.to_dict() == approx(in_those_states["POPESTIMATE2024"].to_dict(), abs=0.01)
    assert list(ours[["38", "37", "13"]]) == approx([796_568, 11_046_024, 11_180_878])
    assert {"02", "09", "11", "46", "48", "51"} <= set(ours.index)
    assert (launch["geo_level"] == "state").sum() == 39


def test_north_carolinas_races_start_as_published_in_every_county(states, shared):
    groups = {
        "white": ["NHWA"],
        "black": ["NHBA"],
        "aian": ["NHIA"],
        "asian_pi": ["NHAA", "NHNA"],
        "two_or_more": ["NHTOM"],
        "hispanic": ["H"],
    }
    file = pd.read_csv(shared / "raw/census/age/cc-est2024-alldata-37.csv", encoding="latin-1")
    file = file.query("YEAR == 6 and AGEGRP == 0").sort_values("COUNTY")
    ours = states("""
        select geoid, race, sum(population) as people from population_projection
        where scenario = 'forecast' and year = 2024 and geoid like '37%' group by all""")
    ours = ours.pivot(index="geoid", columns="race", values="people")
    for race, codes in groups.items():
        columns = [f"{code}_{sex}" for code in codes for sex in ("MALE", "FEMALE")]
        assert list(ours[race]) == approx(list(file[columns].sum(axis=1)), abs=0.01)
    known = [6_619_651, 2_298_898, 112_236, 434_339, 253_632, 1_327_268]
    assert list(ours[list(groups)].sum()) == approx(known)


def test_the_first_years_births_and_deaths_follow_the_last_observed(nation, published):
    first = nation("from components_of_change where geo_level = 'state' and year = 2025")
    observed = published.loc[first["geoid"]]
    assert list(first["births"]) == approx(list(observed["BIRTHS2024"]), rel=0.05)
    assert list(first["deaths"]) == approx(list(observed["DEATHS2024"]), rel=0.05)


def test_college_counties_keep_their_students(states):
    shares = states("""
        select geoid, year, weighted_avg((age between 18 and 24)::int, population) as share
        from population_projection
        where scenario = 'baseline' and geoid in ('38035', '13059', '37189') group by all""")
    shares = shares.pivot(index="geoid", columns="year", values="share")
    kept = shares[2044] / shares[2024]
    print(kept)
    assert len(kept) == 3
    assert kept.min() >= 0.75


def test_scenarios_are_in_order_in_every_county_and_year(states):
    totals = states("from population_summary").pivot(
        index=["geo_level", "geoid", "year"], columns="scenario", values="population"
    )
    support.assert_scenarios_in_order(totals)


def test_survival_at_the_open_age_is_the_nations(nation):
    rates = nation("""
        select sex, survival_rate
        from intermediate.int_life_tables
        join intermediate.int_life_table_survival using (life_table_id)
        where year = 2023 and race = 'all' and geoid is null and age = 90 order by sex""")
    assert list(rates["survival_rate"]) == approx([0.806, 0.778], abs=0.001)


def test_texas_builds_from_seer_with_race_and_is_held_to_the_census(nation, published):
    base = nation("from base_population where geoid like '48%'")
    assert set(base["year"]) == {2023}
    assert set(base["race"]) == {"white", "black", "aian", "asian_pi", "hispanic"}
    assert base["population"].sum() == approx(published.loc["48", "POPESTIMATE2023"])


def test_history_runs_across_boundary_changes(nation):
    steps = nation("""
        select geoid, min(year) as first_year, max(abs(ln(ratio))) as largest from (
            select *, population / lag(population) over (partition by geoid order by year) as ratio
            from population_history
            where geoid in ('02158', '46102', '51019', '51005', '02063', '02066', '09110')
        ) group by all order by all""").set_index("geoid")
    assert steps["first_year"].to_dict() == dict.fromkeys(steps.index, 2000) | {"09110": 2020}
    assert len(steps) == 7
    assert steps["largest"].max() < 0.06


def test_no_forecast_halves_or_doubles_without_a_warning(nation):
    extreme = nation("""
        select geoid from population_summary where geo_level = 'county' and year <= 2044
        group by geoid having max(population) > 2 * min_by(population, year)
            or min(population) < min_by(population, year) / 2""")
    warned = nation("from quality_checks where check_name = 'halves_or_doubles'")
    print(warned[["name", "cause"]].to_string())
    assert set(extreme["geoid"]) <= set(warned["geoid"])


def test_the_smallest_counties_stay_small(nation):
    totals = nation("from population_summary where geoid in ('48301', '15005')")
    assert len(totals) == 2 * 26
    assert totals["population"].between(10, 200).all()

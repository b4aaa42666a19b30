"""Inputs that are well formed but doubtful, on hand-made tables."""

import math

import pandas as pd
import pytest
from pytest import approx
from sql_models import Models

STANDARD_RATES = {0: 0.005, 1: 0.001, 2: 0.02}
NO_LIFE_TABLE = """
    select 'x' as file_name, null::varchar as geoid, 0 as year, 'Male' as sex, 'all' as race,
        0 as age, 0.0::double as qx, 0.0::double as ex, false as is_open
    where false
"""
NO_AGES = """
    select 'x' as file_name, '' as geoid, date '2020-07-01' as observed_on, 'Male' as sex,
        'all' as race, 0 as age_from, 0 as age_to, 0.0::double as population
    where false
"""
COUNTIES = "select unnest(['09110', '38001']) as geoid"
PUBLISHED = (
    "select 2024 as launch_year, 2024 as base_year, '38' as state_fips, true as is_published"
)
NOTHING_TO_REPORT = {
    "int_state_launches": PUBLISHED,
    "int_life_table_choices": "select 2024 as launch_year, '38001' as geoid, 1 as life_table_id",
    "int_life_tables": "select 1 as life_table_id, 2023 as year, 'lt.csv' as file_name",
    "stg_landing__files": "select 'read' as status, '' as note",
    "stg_own__deaths": "select '' as file_name, '' as geoid, 0 as age_from, 0 as age_to",
    "int_own_death_rates": """
        select '' as file_name, '' as geoid, false as is_sparse, false as is_shrunk,
            '' as standard_file_name
    """,
    "int_age_series": "select '' geoid, '' state_fips, 0 as year, null::varchar mismatch",
    "int_unknown_partners": """
        select '' as file_names, '' as partner_geoid, '' as partner_name where false
    """,
    "int_irs_rates": "select 2022 as year, false as is_new_matching",
}


def findings(**tables):
    found = Models(**NOTHING_TO_REPORT | tables)["int_quality__sources"]
    return dict(zip(found["check_name"], found["cause"], strict=True))


def test_sound_inputs_give_no_finding():
    assert findings() == {}


@pytest.mark.parametrize(("year", "is_old"), [(2021, False), (2020, True)])
def test_a_life_table_over_three_years_before_the_launch_is_warned_of(year, is_old):
    found = findings(int_life_tables=f"select 1 life_table_id, {year} as year, 'lt.csv' file_name")
    assert ("lt.csv is of 2020, which is 4 years" in found.get("old_life_table", "")) == is_old


def test_a_file_that_was_not_downloaded_is_a_warning():
    files = "select 'newer_not_downloaded' as status, 'It is old.' as note"
    assert findings(stg_landing__files=files) == {"newer_not_downloaded": "It is old."}


def deaths(bands, standards=((2023, 1),)):
    """Ages 0, 1 and 2 have these deaths and people. A standard is a year and a factor on rates."""
    key = {"sex": "Male", "race": "all"}
    own = pd.DataFrame(bands, columns=["deaths", "population"], dtype=float).assign(
        age_from=[0, 1, 2], age_to=[0, 1, 2], geoid="38001", year=2023, file_name="mine.csv", **key
    )
    given = NO_LIFE_TABLE + "".join(
        f"union all select '{year}.csv', null, {year}, 'Male', 'all', {age},"
        f" {1 - math.exp(-factor * rate)}, null, false "
        for year, factor in standards
        for age, rate in STANDARD_RATES.items()
    )
    others = {f"stg_{source}__life_tables": NO_LIFE_TABLE for source in ("own", "ssa", "seer")}
    models = Models(stg_own__deaths=own, stg_nchs__life_tables=given, **others)
    return models["int_own_death_rates"].sort_values("age_from")


def test_sparse_deaths_are_shrunk_toward_the_standard_at_the_tables_own_level():
    # The standard implies 0.5 + 1.5 + 18 = 20 deaths, and there are 40: its rates are doubled.
    rates = deaths([(0, 100), (4, 1500), (36, 900)])
    assert list(rates["death_rate"]) == approx(
        [10 / (100 + 10 / 0.01), 10 / (1500 + 6 / 0.002), 36 / 900]
    )
    cause = findings(int_own_death_rates=rates)["sparse_deaths"]
    assert "2 age bands for 38001 have fewer than 10 deaths" in cause
    assert "2023.csv" in cause


def test_a_table_with_no_deaths_at_all_stays_near_the_standard():
    # It implies 2.6 deaths, so the level is 10 / 12.6.
    rates = deaths([(0, 100)] * 3)
    assert rates["death_rate"].iloc[0] == approx(10 / (100 + 10 / (0.005 * 10 / 12.6)))


def test_enough_deaths_are_used_as_they_are():
    rates = deaths([(10, 100), (15, 1500), (36, 900)], standards=[(2024, 1)])
    assert list(rates["death_rate"]) == approx([0.1, 0.01, 0.04])
    assert set(rates["known_in_year"]) == {2023}


@pytest.mark.parametrize(
    ("years", "standard", "known_in"),
    [((2019, 2021, 2024), 2019, 2023), ((2024, 2025), 2024, 2024)],
)
def test_a_later_standard_reaches_no_earlier_launch(years, standard, known_in):
    band = deaths([(0, 100)] * 3, [(year, 1) for year in years]).iloc[0]
    assert (band["standard_file_name"], band["known_in_year"]) == (f"{standard}.csv", known_in)


def test_sparse_deaths_with_no_standard_are_warned_of():
    rates = deaths([(0, 100), (4, 1500), (36, 900)], standards=())
    assert rates["death_rate"].iloc[0] == 0
    assert "even a zero" in findings(int_own_death_rates=rates)["sparse_deaths_not_shrunk"]


def own_ages(men, women, totals=(10_000,)):
    census = f"select *, 2024 as vintage, false as is_intercensal from ({NO_AGES})"
    races = "white, black, aian, asian_pi, two_or_more, hispanic".replace(",", ", 0 as")
    rows = "".join(
        "union all select 'mine.csv', '38001', date '2024-07-01', "
        f"'{sex}', 'all', 0, null, {people} "
        for sex, people in (("Male", men), ("Female", women))
    )
    return Models(
        stg_census__single_ages=census,
        stg_census__age_groups=census,
        stg_census__race_ages=f"select *, 0 as {races} from ({census})",
        stg_seer__population=NO_AGES,
        stg_own__population=NO_AGES + rows,
        int_counties=COUNTIES,
        int_county_totals=pd.DataFrame({"geoid": "38001", "year": 2024, "population": totals}),
    )["int_age_series"]


@pytest.mark.parametrize(("men", "women"), [(5000, 10_000), (5, 5), (3000, 3000)])
def test_own_ages_far_from_the_published_total_are_refused_with_both(men, women):
    sums = f"sum to {men + women:,}, against a published total of 10,000"
    with pytest.raises(Exception, match=rf"mine\.csv: the ages of county 38001 .* {sums}"):
        own_ages(men, women)


def test_own_ages_somewhat_off_are_warned_of():
    assert "sum to 11,000" in findings(int_age_series=own_ages(5500, 5500))["own_ages_differ"]


@pytest.mark.parametrize(("people", "totals"), [(10_400, [10_000]), (130, [60]), (900, [500, 910])])
def test_own_ages_near_any_vintage_or_off_by_few_people_pass(people, totals):
    assert own_ages(people, 0, totals)["mismatch"].isna().all()


def flows(partners, years=(2022,)):
    rows = pd.DataFrame(
        [(year, code) for year in years for code in partners], columns=["year", "partner_geoid"]
    ).assign(geoid="38001", partner_kind="county", partner_name="Far", file_name="in.csv")
    rows = rows.assign(returns=10.0, people=20.0, income=30.0)
    return Models(
        stg_irs__inflows=rows,
        stg_irs__outflows=rows.assign(people=5.0),
        stg_landing__files="select unnest(['24015 24017', '', null]) as county_codes",
        int_counties=COUNTIES,
        int_areas="select 'county' as geo_level, '38001' as geoid, 'Near' as name",
    )


def test_a_partner_code_that_is_no_county_is_named_and_pooled():
    # No file lists the counties of state 27, and 46113 is an old code.
    models = flows(["00045", "24998", "24015", "27001", "46113"])

    moves = models["migration_flows"].query("direction == 'in'").fillna({"origin": "none"})
    by_origin = dict(zip(moves["origin"], moves["people"], strict=True))
    assert by_origin == {"none": 40, "24015": 20, "27001": 20, "46113": 20}
    unknown = models["int_unknown_partners"].sort_values("partner_geoid")
    assert list(unknown["partner_geoid"]) == ["00045", "24998"]
    assert "the code 00045" in findings(int_unknown_partners=unknown[:1])["unknown_partner_code"]


def test_the_irs_break_is_marked_and_noted_where_the_years_span_it():
    marks = flows(["24015"], years=(2022, 2023))["migration_flows"][["year", "is_new_matching"]]
    assert dict(marks.to_numpy()) == {2022: False, 2023: True}
    assert "end in 2023" in findings(int_irs_rates=marks)["irs_new_matching"]
    assert findings(int_irs_rates=marks.query("year == 2023")) == {}


@pytest.mark.parametrize(("state_rows", "births"), [([], 30), ([("09", 500)], 500)])
def test_births_of_retired_counties_stand_for_a_state_that_has_none(state_rows, births):
    rows = [("09001", 10), ("09003", 20), ("09998", 7), *state_rows]
    cells = pd.DataFrame(rows, columns=["geoid", "births"]).assign(
        year_from=2022, year_to=2024, race="all", age_from=20, women=1000, file_name="wonder.txt"
    )
    ratios = Models(
        stg_nchs__births=cells,
        int_counties=COUNTIES,
        int_state_launches=PUBLISHED.replace("38", "09"),
    )["int_birth_ratios"]
    assert dict(ratios[["geoid", "births"]].to_numpy()) == {"09": births}

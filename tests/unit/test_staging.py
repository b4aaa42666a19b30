"""Each layout is staged with the right codes, dates and figures."""

from datetime import date

import pytest
import small_files as small
from small_files import FILES
from staging import stage


@pytest.fixture
def rows(tmp_path):
    """Of the layout's small file, under a name that gives no more than it has to."""

    def read(layout, columns, rest=""):
        name, text = FILES[layout]
        return stage(tmp_path, {name: text}).rows(layout, columns, rest)

    return read


def april(year):
    return date(year, 4, 1)


def july(year):
    return date(year, 7, 1)


def test_every_layout_is_told_from_the_others(tmp_path):
    staged = stage(tmp_path, dict(FILES.values()))
    assert {record.layout: name for name, record in staged.files.items()} == {
        layout: FILES[layout][0] for layout in FILES
    }


@pytest.mark.parametrize("layout", [name for name in FILES if name.startswith("own_")])
def test_content_tells_the_layout_whatever_the_name(tmp_path, layout):
    assert stage(tmp_path, {"export.dat": FILES[layout][1]}).files["export.dat"].layout == layout


def test_a_layout_with_no_file_stages_no_rows(tmp_path):
    staged = stage(tmp_path, {"read me.txt": "Files for the plan of 2030.\n"})
    assert staged.files["read me.txt"].status == "skipped"
    assert [layout for layout in FILES if staged.rows(layout)] == []


def test_county_totals(rows):
    columns = """geoid, county_name, vintage, base_population, population, births, deaths,
        international_migration, domestic_migration, residual, state_population"""
    assert rows("census_county_totals", columns, "where year = 2021") == [
        ("38001", "Peña County", 2022, 1000, 1020, 25, 12, 4, -6, -1, 4040),
        ("38003", "O'Hare County", 2022, 3000, 3020, 25, 12, 4, -6, -1, 4040),
    ]


def test_vintages_of_totals_stand_side_by_side_and_come_from_the_header(tmp_path):
    files = {f"{n}.csv": small.county_totals(v) for n, v in enumerate((2020, 2025, 2026))}
    columns = "vintage, min(decade), max(year), max(population)"
    assert stage(tmp_path, files).rows("census_county_totals", columns, "group by 1") == [
        (2020, 2010, 2020, 3110),
        (2025, 2020, 2025, 3060),
        (2026, 2020, 2026, 3070),
    ]


def test_intercensal_totals_are_told_by_their_closing_census(tmp_path):
    years = ",".join(f"POPESTIMATE{year}" for year in range(2000, 2010))
    header = f"STATE,COUNTY,STNAME,CTYNAME,ESTIMATESBASE2000,{years},CENSUS2010POP"
    text = small.table(header, [[38, 1, "North Dakota", "Peña County", *range(100, 112)]])
    columns = "vintage, is_intercensal, population, births"
    staged = stage(tmp_path, {"totals.csv": text})
    assert staged.rows("census_county_totals", columns, "where year = 2009") == [
        (2010, True, 110, None)
    ]


def test_single_ages(rows):
    chosen = "where geoid = '38003' and observed_on = '2021-07-01' and age_from in (40, 85)"
    assert rows("census_single_ages", "sex, age_from, age_to, population", chosen) == [
        ("Female", 40, 40, 3_03_041),
        ("Female", 85, None, 3_03_086),
        ("Male", 40, 40, 3_03_040),
        ("Male", 85, None, 3_03_085),
    ]


def test_age_groups_leave_out_the_bands_that_overlap(rows):
    chosen = "where geoid = '38001' and observed_on = '2022-07-01' and sex = 'Female'"
    assert rows("census_age_groups", "age_from, age_to, population", chosen) == [
        *((age, age + 4, 1_04_001 + age) for age in range(0, 85, 5)),
        (85, None, 1_04_086),
    ]


def test_race_ages_join_asians_and_pacific_islanders_and_leave_out_the_total(rows):
    columns = "age_from, age_to, white, black, aian, asian_pi, two_or_more, hispanic"
    chosen = "where geoid = '38001' and observed_on = '2020-04-01' and sex = 'Male'"
    found = rows("census_race_ages", columns, chosen)
    assert len(found) == 18
    assert found[0] == (0, 4, 1_01_001, 10, 20, 30 + 40, 50, 60)
    assert found[-1][:3] == (85, None, 1_01_018)


@pytest.mark.parametrize(
    ("name", "last_code", "dates_by_code"),
    [
        ("cc-est2025-alldata", 7, {1: april(2020), 2: july(2020), 7: july(2025)}),
        ("cc-est2026-alldata", 8, {1: april(2020), 7: july(2025), 8: july(2026)}),
        ("cc-est2019-alldata", 12, {1: None, 2: april(2010), 3: july(2010), 12: july(2019)}),
        ("CC-EST2020-ALLDATA", 13, {2: april(2010), 12: july(2019), 13: july(2020)}),
        ("CC-EST2020-ALLDATA6", 14, {12: july(2019), 13: None, 14: july(2020)}),
        ("cc-est2020int-alldata", 12, {1: april(2010), 11: july(2019), 12: april(2020)}),
        ("cc-est2009-alldata", 12, {1: None, 2: april(2000), 3: july(2000), 12: july(2009)}),
        ("race by age, vintage 2024", 6, {1: april(2020), 6: july(2024)}),
    ],
)
def test_year_codes_are_dated_by_the_vintage(tmp_path, name, last_code, dates_by_code):
    staged = stage(tmp_path, {f"{name}-38.csv": small.race_ages(last_code)})
    dates = dict(staged.rows("census_race_ages", "white % 100000, observed_on"))
    assert {code: dates.get(code * 1000 + 1) for code in dates_by_code} == dates_by_code


def test_the_first_intercensal_file_has_infants_apart_and_its_total_at_99(tmp_path):
    staged = stage(tmp_path, {"any name.csv": small.race_ages(13, groups=[*range(19), 99])})
    chosen = "where geoid = '38001' and sex = 'Male' and year(observed_on) = 2010 and age_from < 9"
    assert staged.rows("census_race_ages", "observed_on, age_from, age_to, white", chosen) == [
        (april(2010), 0, 0, 1_12_000),
        (april(2010), 1, 4, 1_12_001),
        (april(2010), 5, 9, 1_12_002),
        (july(2010), 0, 0, 1_13_000),
        (july(2010), 1, 4, 1_13_001),
        (july(2010), 5, 9, 1_13_002),
    ]


def test_single_ages_of_this_decade_need_no_name(tmp_path):
    staged = stage(tmp_path, {"ages.csv": small.single_ages(last_code=7)})
    assert staged.rows("census_single_ages", "max(vintage), max(observed_on)") == [
        (2025, july(2025))
    ]


def test_places_are_county_parts_and_balances_only(rows):
    columns = "county_geoid, place_geoid, place_name, population"
    assert rows("census_places", columns, "where observed_on = '2020-04-01'") == [
        ("38001", "3800500", "Cañon city", 700),
        ("38001", None, "Balance of Peña County", 300),
        ("38003", "3800500", "Cañon city", 1200),
        ("38003", None, "Balance of O'Hare County", 1800),
    ]


def test_metro_counties(rows):
    assert rows("census_metro_counties", "geoid, metro_geoid, metro_kind, delineation_year") == [
        ("27001", "99990", "metro", 2023),
        ("38001", "99990", "metro", 2023),
        ("38003", "99980", "micro", 2023),
    ]


@pytest.mark.parametrize(
    ("ages", "last_bands"),
    [
        (range(19), [(80, 84, 1017), (85, None, 1018)]),
        (range(20), [(85, 89, 1018), (90, None, 1019)]),
        (range(86), [(84, 84, 1084), (85, None, 1085)]),
        (range(91), [(89, 89, 1089), (90, None, 1090)]),
    ],
)
def test_each_seer_age_layout(tmp_path, ages, last_bands):
    staged = stage(tmp_path, {"seer.txt": small.seer_population(ages)})
    chosen = "where race = 'white' and sex = 'Male' and observed_on = '2020-07-01'"
    bands = staged.rows("seer_population", "age_from, age_to, population", chosen)
    assert (bands[0], bands[-2:]) == ((0, 0, 1000), last_bands)


def test_seer_takes_the_series_with_origin_where_two_overlap(tmp_path):
    evacuees = "2019KR99999  1010100000077\n"
    files = {
        "from 1969.txt": small.seer_population(origins=[9], years=(2018, 2019)),
        "from 1990.txt": evacuees + small.seer_population(years=(2019, 2020)),
    }
    chosen = "where sex = 'Male' and age_from = 1 and year(observed_on) < 2020"
    columns = "year(observed_on), race, population"
    assert stage(tmp_path, files).rows("seer_population", columns, chosen) == [
        (2018, "black_any_origin", 2001),
        (2018, "white_any_origin", 1001),
        (2019, "black", 2001),
        (2019, "hispanic", 1001 + 2001),
        (2019, "white", 1001),
    ]


def test_seer_survival_becomes_a_probability_of_dying(rows):
    assert rows("seer_life_tables", "race, qx", "where age = 1") == [
        ("all", 0.011007),
        ("white_any_origin", 0.011001),
    ]


@pytest.mark.parametrize(
    ("people", "area", "expected"),
    [
        ("males", "United States", (None, "Male", "all")),
        ("females", "North Dakota", ("38", "Female", "all")),
        ("Hispanic females", "United States", (None, "Female", "hispanic")),
        ("non-Hispanic black males", "United States", (None, "Male", "black")),
        ("White, non-Hispanic females", "United States", (None, "Female", "white")),
        ("white males", "United States", (None, "Male", "white_any_origin")),
        ("non-Hispanic Asian males", "United States", (None, "Male", "asian_pi")),
    ],
)
def test_a_life_table_is_classified_by_its_title(tmp_path, people, area, expected):
    staged = stage(tmp_path, {"Table09.csv": small.nchs_life_table(people, area)})
    assert staged.rows("nchs_life_tables", "geoid, sex, race, year, age, qx, is_open") == [
        (*expected, 2023, 0, 0.0625, False),
        (*expected, 2023, 1, 0.25, False),
        (*expected, 2023, 2, 1, True),
    ]


def test_ssa_life_tables(rows):
    assert rows("ssa_life_tables", "year, sex, qx, ex", "where age = 1") == [
        (2016, "Female", 0.0003, 80.53),
        (2017, "Female", 0.0004, 80.54),
    ]


def test_suppressed_births_and_unknown_women_are_not_zero(rows):
    assert rows("nchs_births", "geoid, year_from, year_to, age_from, births, women") == [
        ("38", 2022, 2023, 20, 1900, 30000),
        ("38", 2022, 2023, 45, 15, None),
    ]


def test_births_of_some_mothers_only_are_skipped_with_the_reason(tmp_path):
    text = small.BIRTHS.replace('"Year:', '"Marital Status: Married"\n"Year:')
    record = stage(tmp_path, {"births.csv": text}).files["births.csv"]
    assert (record.status, record.note) == ("skipped", "WONDER births limited to Married")


@pytest.mark.parametrize("layout", ["irs_inflows", "irs_outflows"])
def test_irs_flows_leave_out_subtotals_and_keep_suppression_apart_from_zero(rows, layout):
    assert rows(layout, "year, geoid, partner_kind, partner_geoid, returns, people, income") == [
        (2022, "38001", "all_us", None, 1080, 2250, 64_000_000),
        (2022, "38001", "county", "06003", 30, 55, -1_200_000),
        (2022, "38001", "foreign", None, None, None, None),
        (2022, "38001", "pooled", None, 450, 945, 31_200_000),
        (2022, "38001", "stayers", None, 4000, 9000, 250_000_000),
    ]


OWN_ROWS = {
    "own_population": ("01001", april(2010), "Female", "all", 18, None, 12745),
    "own_life_tables": (None, 2019, "Female", "all", 1, 0.0003, 80.8, False),
    "own_deaths": ("38", 2023, "Female", "all", 50, None, 3100, 130000),
    "own_place_history": ("0100124", "01001", april(2020), 2024, "Cañon city", 2941),
    "own_place_ages": ("0100124", 2020, "Female", 65, None, 300),
    "own_assumptions": (
        None,
        "01",
        2026,
        None,
        None,
        "white",
        85,
        None,
        "survival_rate",
        None,
        0.9,
    ),
    "own_events": ("Prison closes", None, "01001", 2028, "Male", None, 20, 49, None, -1200),
    "own_control_totals": (None, "01", 2030, 5_200_000),
    "own_scenarios": ("closed", "No moves", False, "none", 0, 0, 0, 0, 0),
}


@pytest.mark.parametrize("layout", OWN_ROWS)
def test_own_tables(tmp_path, layout):
    name, text = FILES[layout]
    staged = stage(tmp_path, {name: text}).everything()[layout]
    assert len(staged) == text.count("\n") - 1
    assert OWN_ROWS[layout] in staged

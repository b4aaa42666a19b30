"""A user's columns and cells are read as they were typed, or refused with the cause."""

import pytest
from typed_tables import own_rows, refused, typed

RATE = "fertility_rate,0.1"


def assumption(tmp_path, header, row, columns, **options):
    text = f"{header},measure,value\n{row},{RATE}\n"
    [found] = typed(tmp_path, {"a.csv": text}, **options).rows("own_assumptions", columns)
    return found


@pytest.mark.parametrize(
    ("header", "row", "geoid"),
    [
        ("geoid", "Alder County", "23001"),
        ("County", "ALDER", "23001"),
        ("County Name", "Saint Birch Co.", "23003"),
        ("Geography", '"Canon County, Maine"', "23005"),
        ("area", '"Alder, VA"', "51001"),
        ("state,county", "Virginia,Alder", "51001"),
        ("state_fips,county_fips", "51,3", "51003"),
        ("fips,county", ",Elm", "23101"),
        ("geoid,county_name", "23001,#N/A", "23001"),
        ("geoid,before", "23,12000", "23"),
        ("FIPS", "023", "23023"),
        ("FIPS", "101", "23101"),
        ("FIPS,County", "23,Dogwood", "23023"),
        ("county_fips", "5", "23005"),
        ("GEO_ID", "0500000US23003", "23003"),
        ("GEO_ID", "0400000US23", "23"),
        ("geoid", "23", "23"),
        ("geoid", "23000", "23"),
        ("geoid", "Maine", "23"),
        ("County", "STATE", "23"),
        ("State", "ME", "23"),
        ("geoid", "all", None),
    ],
)
def test_an_area_by_name_or_code(tmp_path, header, row, geoid):
    assert assumption(tmp_path, header, row, "geoid") == (geoid,)


def test_county_codes_that_have_lost_their_zeros_are_told_by_their_column(tmp_path):
    text = "FIPS,Year,Population\n1,2030,101000\n3,2030,51000\n23,2030,31000\n"
    rows = typed(tmp_path, {"a.csv": text}).rows("own_control_totals", "geoid")
    assert rows == [("23001",), ("23003",), ("23023",)]


def test_a_place_by_name_or_code(tmp_path):
    text = "place,year,units\nHazel,2027,5\n1600000US2300100,2028,6\n00100,2029,7\n"
    rows = typed(tmp_path, {"a.csv": text}).rows("own_planned_housing", "columns('place')")
    assert rows == [("2300100",)] * 3


@pytest.mark.parametrize(
    ("state", "cell", "cause"),
    [
        ("ME,VA", "Alder", "fits both Alder County, Maine (23001) and Alder County, Virginia"),
        ("ME,VA", "003", "fits both St. Birch County, Maine (23003) and Fir County, Virginia"),
        ("VA", "Fir", "fits both Fir County, Virginia (51003) and Fir city, Virginia (51510)"),
        ("VA", "Virginia", "fits both the state of Virginia (51) and Virginia County"),
        ("ME", "Dogwod", "is no county of Maine. Did you mean Dogwood County?"),
        ("ME", "007", "is not a county's code in Maine"),
        ("ME", "#N/A", "is a spreadsheet's error"),
        ("ME", "Total", "is no area"),
        ("ME", "?", "is neither a code nor a name"),
    ],
)
def test_an_area_that_is_not_plain(tmp_path, state, cell, cause):
    message = refused(tmp_path, {"a.csv": f"geoid,measure,value\n{cell},{RATE}\n"}, state=state)
    assert message.startswith(f"a.csv: row 2, column geoid: '{cell}' {cause}")


def test_short_codes_that_could_be_states_or_counties(tmp_path):
    text = f"geoid,measure,value\n5,{RATE}\n23,{RATE}\n"
    assert "could be a state's code, or a county's" in refused(tmp_path, {"a.csv": text})


def test_a_code_and_a_name_that_disagree(tmp_path):
    text = f"fips,county,measure,value\n23001,Elm,{RATE}\n"
    assert "but its row names Elm County" in refused(tmp_path, {"a.csv": text})


@pytest.mark.parametrize(
    ("header", "row", "span"),
    [
        ("age", "25-29", (25, 29)),
        ("Age Group", "25 to 29 years", (25, 29)),
        ("age_band", "Under 20", (0, 19)),
        ("age", "45+", (45, None)),
        ("ages", "45 years and over", (45, None)),
        ("age", "2.0E+01", (20, 20)),
        ("Age (years)", "30", (30, 30)),
        ("min_age,max_age", "18,21", (18, 21)),
        ("From age,To age", "18,and over", (18, None)),
        ("age_from,age_to", "25-29,", (25, 29)),
        ("age_from,age_to,age_group", "25,29,25-29", (25, 29)),
        ("age_from,age_to,age_group", ",,25-29", (25, 29)),
        ("age_from,age_to,agegrp", "25,29,6", (25, 29)),
        ("age_group", "All ages", (None, None)),
    ],
)
def test_ages(tmp_path, header, row, span):
    assert assumption(tmp_path, header, row, "age_from, age_to") == span


@pytest.mark.parametrize(
    ("header", "row", "span"),
    [
        ("start_year,end_year", "2026,2027", (2026, 2027)),
        ("First Year,Last Year", "2026,", (2026, None)),
        ("year,year_to", "2026,2030", (2026, 2030)),
        ("Years", "2026-2030", (2026, 2030)),
        ("period", "2026-30", (2026, 2030)),
        ("year", "2030+", (2030, None)),
        ("year", '"July 1, 2030"', (2030, 2030)),
        ("yr", "7/1/2030", (2030, 2030)),
    ],
)
def test_years(tmp_path, header, row, span):
    assert assumption(tmp_path, header, row, "year_from, year_to") == span


@pytest.mark.parametrize(
    ("name", "race"),
    [
        ("Asian", "asian_pi"),
        ("Non-Hispanic White", "white"),
        ('"White alone, not Hispanic or Latino"', "white"),
        ("Black or African American", "black"),
        ("American Indian and Alaska Native", "aian"),
        ("Two or More Races", "two_or_more"),
        ("Hispanic or Latino", "hispanic"),
        ("All races", None),
    ],
)
def test_races(tmp_path, name, race):
    assert assumption(tmp_path, "Race/Ethnicity", name, "race") == (race,)


@pytest.mark.parametrize(
    ("header", "row", "cause"),
    [
        ("age", "9-May", "a spreadsheet made a date of 5-9"),
        ("age", "Oct-14", "a spreadsheet made a date of 10-14"),
        ("age", "2026-01-04", "a spreadsheet made a date of 1-4"),
        ("age_group", "25", "could be one age or a group"),
        ("age,age_from,age_to", "25-29,30,34", "give either age, or age_from and age_to"),
        ("year", "2026-27", "could be one year or several"),
        ("year", "March 2027", "is not a year, or the July of one"),
        ("race", "Not Hispanic", "is not one of white"),
        ("scenario", "#REF!", "is a spreadsheet's error"),
        ("until", "2030", "column until is not known, but looks as if it gave the year"),
        ("x", "2030", "name it year, or year_from and year_to"),
        ("mothers", "25-29", "name it age, or age_from and age_to"),
        ("parent_age", "25", "looks as if it gave the age"),
        ("lo,hi", "5,9", "looks as if it gave the age"),
        ("span", "2031 on", "looks as if it gave the year"),
        ("who", "Female", "name it sex"),
        ("race,hispanic_origin", "white,yes", "looks as if it gave the race"),
        ("region", "North", "looks as if it gave the area"),
        ("where_to", "23001", "looks as if it gave the"),
        ("name", "Elm", "the column name names counties"),
        ("geoid,", "23001,25-29", "which has no heading"),
        ("geoid,city", "23001,Hazel", "is for a place"),
        ("active", "no", "cannot switch a row off"),
        ("unit", "percent change", "gives a unit, which is not applied"),
    ],
)
def test_what_would_narrow_a_row_and_is_not_understood(tmp_path, header, row, cause):
    assert cause in refused(tmp_path, {"a.csv": f"{header},measure,value\n{row},{RATE}\n"})


def test_notes_names_and_sources_pass_and_are_named(tmp_path):
    spare = "notes,source,date_entered,city,jobs,county_name"
    text = (
        f"name,county_fips,year,people,{spare}\nMill,23001,2027,900,25-29,x,2025,Elm,2000,Alder\n"
    )
    staged = typed(tmp_path, {"a.csv": text})
    assert staged.rows("own_events", "geoid, year, age_from, people") == [
        ("23001", 2027, None, 900)
    ]
    assert staged.files["a.csv"].note == "columns not used: notes, source, date_entered, city, jobs"


@pytest.mark.parametrize(("header", "row"), [("year,year_to", "2027,2030"), ("year", "2027-2030")])
def test_an_event_over_several_years(tmp_path, header, row):
    message = refused(tmp_path, {"a.csv": f"name,county,{header},people\nMill,Elm,{row},900\n"})
    assert "for all those years together, or for each? Say which years get how many" in message


def test_assumptions_with_years_across(tmp_path):
    text = "County,Measure,2030,2040\nElm,Total fertility rate,1.6,1.5\nAlder,TFR,,1.4\n"
    rows = typed(tmp_path, {"a.csv": text}).rows(
        "own_assumptions", "geoid, year_to, measure, value"
    )
    assert rows == [
        ("23001", 2040, "tfr", 1.4),
        ("23101", 2030, "tfr", 1.6),
        ("23101", 2040, "tfr", 1.5),
    ]


def test_a_life_table_with_an_open_age_and_no_figure_there(tmp_path):
    text = "year,sex,age,qx\n2020,Male,0,0.01\n2020,Male,1-2,0.02\n2020,Male,2+,\n"
    rows = typed(tmp_path, {"a.csv": text}).rows("own_life_tables", "age, qx")
    assert rows == [(0, 0.01), (1, 0.02), (2, 1)]
    assert "row 3: qx is empty" in refused(tmp_path, {"a.csv": text.replace("0.02", "")})


def test_a_population_table_by_names_and_bands(tmp_path):
    rows = [f"Elm,July 2021,{sex},{band},50\n" for sex in "MF" for band in ("0-64", "65+")]
    plain = [f"23101,2021-07-01,{sex},{band},50\n" for sex in "MF" for band in ("0,64", "65,")]
    as_typed = {"a.csv": "".join(["County,Date,Gender,Age group,Pop\n", *rows])}
    clean = {"a.csv": "".join(["county_fips,date,sex,age_from,age_to,population\n", *plain])}
    assert own_rows(typed(tmp_path, as_typed)) == own_rows(typed(tmp_path, clean)) != {}


def test_every_faulty_cell_is_listed_and_sound_rows_go_on(tmp_path):
    rows = ["Oak,25,0.1", "Elm,9-May,0.1", "Elm,30,x", "Elm,35,0.1"]
    text = "measure,county,age,value\n" + "".join(f"fertility_rate,{row}\n" for row in rows)
    staged = typed(tmp_path, {"a.csv": text}, keep_going=True)
    assert sorted(each.split(",")[0] for each in staged.landing.problems) == [
        f"a.csv: row {number}" for number in (2, 3, 4)
    ]
    assert staged.rows("own_assumptions", "age_from") == [(35,)]
    assert "2 more to mend: cohortcast check" in refused(tmp_path, {"a.csv": text})

"""Tables in the shapes that offices give them: read as meant, or refused with the cause."""

import pytest
import yaml
from small_files import workbook
from typed_tables import own_rows, refused, typed

from cohortcast.paths import project_dir

ASSUMED = "geoid, year_from, year_to, measure, value"
COUNTED = "geoid, cast(observed_on as varchar)"


def read(folder, name, content, layout, columns):
    return typed(folder, {name: content}).rows(layout, columns)


def test_years_headed_from_and_to(tmp_path):
    text = "FIPS,From,To,Measure,Value\n23001,2026,2028,net_migration,900\n"
    assert read(tmp_path, "a.csv", text, "own_assumptions", ASSUMED) == [
        ("23001", 2026, 2028, "net_migration", 900)
    ]


BY_MEASURE = [
    ["County", "Year", "Net migration", "TFR"],
    ["Elm", 2030, 50, 1.7],
    ["Alder", 2031, 9],
]


def test_a_column_for_each_measure(tmp_path):
    book = workbook(Sheet1=BY_MEASURE)
    assert read(tmp_path, "assumptions.xlsx", book, "own_assumptions", ASSUMED) == [
        ("23001", 2031, 2031, "net_migration", 9),
        ("23101", 2030, 2030, "net_migration", 50),
        ("23101", 2030, 2030, "tfr", 1.7),
    ]


@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        ("history.xlsx", workbook(Sheet1=BY_MEASURE), "name the file assumptions"),
        ("ours.csv", "County,Year,Households\nElm,2030,4000\n", "head the column Year date"),
        ("ours.csv", "County,Year,Sex,Age,Population\nElm,2030,M,5,70\n", "column Year date"),
    ],
    ids=["measures", "households", "ages"],
)
def test_what_may_be_another_programs_output_is_skipped_with_advice(
    tmp_path, name, content, advice
):
    record = typed(tmp_path, {name: content}).files[name]
    assert record.status == "skipped"
    assert advice in record.note


def test_a_column_for_each_sex(tmp_path):
    text = "County,Year,Age,Male,Female,Total\nElm,2021,0-17,10,11,21\nElm,2021,18+,40,42,82\n"
    columns = f"{COUNTED}, sex, age_from, population"
    assert read(tmp_path, "base population.csv", text, "own_population", columns) == [
        ("23101", "2021-07-01", "Female", 0, 11),
        ("23101", "2021-07-01", "Female", 18, 42),
        ("23101", "2021-07-01", "Male", 0, 10),
        ("23101", "2021-07-01", "Male", 18, 40),
    ]


def test_a_column_for_each_type_of_group_quarters(tmp_path):
    text = "County,Year,Prisons,Dormitories,Total\nElm,2020,100,250,350\n"
    columns = f"{COUNTED}, type, population"
    assert read(tmp_path, "group quarters.csv", text, "own_group_quarters", columns) == [
        ("23101", "2020-04-01", "college", 250),
        ("23101", "2020-04-01", "correctional", 100),
    ]


ACROSS = {
    "assumptions": "county,year,TFR,Net migration\nElm,2030,1.5,9\n",
    "events": "name,county,year,Male,Female\nMill,Elm,2030,9,9\n",
    "derived_rates": "measure,age,2030,2040\nworkers,16-64,0.7,0.7\n",
    "planned_housing": "place,2027,2028\nHazel,9,9\n",
}


@pytest.mark.parametrize("table", ACROSS)
def test_the_figures_of_one_row_pass_the_builds_test_of_keys(tmp_path, table):
    files = (project_dir() / "models" / "staging").glob("*/*.yml")
    models = (each for file in files for each in yaml.safe_load(file.read_text()).get("models", ()))
    model = next(each for each in models if each["name"] == f"stg_own__{table}")
    key = ", ".join(model["data_tests"][0]["unique_key"]["arguments"]["columns"])
    assert (
        len(read(tmp_path, f"{table}.csv", ACROSS[table], f"own_{table}", f"distinct {key}")) == 2
    )


def test_households_by_year_are_the_censuss_or_julys(tmp_path):
    rows = [["County", "Year", "Households", "Total housing units"]]
    book = workbook(Sheet1=[*rows, ["Elm", 2020, 40, 50], ["Elm", 2021, 41, 51]])
    columns = f"{COUNTED}, households, housing_units"
    assert read(tmp_path, "households.xlsx", book, "own_households", columns) == [
        ("23101", "2020-04-01", 40, 50),
        ("23101", "2021-07-01", 41, 51),
    ]


def test_a_life_table_of_three_years_is_of_the_middle_one(tmp_path):
    text = "year,sex,age,qx\n2017-2019,Male,0,0.006\n2017-2019,Male,1,0.0004\n"
    assert read(tmp_path, "a.csv", text, "own_life_tables", "distinct year") == [(2018,)]


def test_a_code_and_a_name_in_one_cell(tmp_path):
    text = "All people (including group quarters)\nCounty,2030\nAlder (23001),9\n101 - Elm,8\n"
    assert read(tmp_path, "controls.csv", text, "own_control_totals", "geoid, population") == [
        ("23001", 9),
        ("23101", 8),
    ]


TFR = "year,measure,value\n2030,tfr,1.5\n"
RATES = [["measure", "age", "rate"], ["workers", "16-64", 0.7]]
MIGRANTS = [["county", "measure", "value"], ["Elm", "net_migration", 30]]
MILL = "name,county,year,people,{}\nMill,Elm,2027,90,{}\n"
MOVES = "county,measure,value,{}\nElm,net_migration,30,{}\n"
MISLEADING = {
    "ditto": ("a.csv", "County,Year,Measure,Value\nElm,2028,tfr,1.8\n,2034,tfr,1.7\n", "write all"),
    "county in title": ("a.csv", f"Our plan for St. Birch County\n{TFR}", "add a column county"),
    "county in name": ("Elm assumptions v2.csv", TFR, "add a column county"),
    "sex in sheet": ("a.xlsx", workbook(Women=RATES), "add a column sex"),
    "race in name": ("hispanic fertility.csv", TFR, "add a column race"),
    "ages in sheet": ("a.xlsx", workbook(**{"65+": MIGRANTS}), "add a column age"),
    "scenario in sheet": ("a.xlsx", workbook(High=MIGRANTS, Map=[]), "add a column scenario"),
    "ages over a group": ("controls.csv", "County,2030,2040\nAges 65+,,\nElm,9,9\n", "'ages 65'"),
    "thousands": ("a.xlsx", workbook(A=[["Moves in thousands"], *MIGRANTS]), "'in thousands'"),
    "per thousand": ("a.xlsx", workbook(A=[["Rates per 1,000"], *RATES]), "'per 1,000'"),
    "percentage": ("a.csv", "county,measure,value\nElm,net_migration,10%\n", "is a percentage"),
    "multiplier": ("a.csv", MOVES.format("type", "multiplier"), "is a unit"),
    "one stream": ("a.csv", MOVES.format("stream", "International"), "international together"),
    "cumulative": ("a.csv", MOVES.format("how", "5-year total"), "the figure for one year"),
    "loss": ("a.csv", MILL.format("direction", "Out"), "write a loss as negative"),
    "closure": ("a.csv", MILL.format("type", "closure"), "write a loss as negative"),
    "recurring": ("a.csv", MILL.format("frequency", "annual"), "a row for each year"),
    "share of men": ("a.csv", MILL.format("% male", "90"), "a row for each sex"),
    "withdrawn": ("a.csv", MILL.format("status", "Withdrawn"), "cannot switch a row off"),
    "part of a county": ("regions.csv", "region,county,share\nBay,Elm,0.2\n", "whole counties"),
    "list": ("a.csv", 'region,counties\nBay,"Elm, Alder"\n', "more than one county"),
    "city": ("controls.csv", "Area,Type,2030\nElm,City,900\n", "'Elm city' is no county"),
    "tenure": ("a.csv", "geoid,date,tenure,households\n23101,2020-04-01,Own,9\n", "and renters"),
    "state": ("households.csv", "county,year,households\nMaine,2020,9\n", "is a state"),
    "april or july": ("population.csv", "county,year,sex,age,pop\nElm,2020,M,0+,9\n", "or July"),
    "two tables": ("controls.csv", "County,2030,2035\nElm,1,2\nCounty,2040,2045\n", "another"),
    "nameless event": ("events.csv", "geoid,year,population\n23101,2030,90\n", "are missing"),
    "no measure": ("assumptions.csv", "County,2026,2027\nElm,50,60\n", "measure is missing"),
    "no units": ("planned housing.csv", "place_fips,year,flats\n2300100,2027,9\n", "units is"),
}


@pytest.mark.parametrize("kind", MISLEADING)
def test_a_table_that_would_say_something_else_than_was_meant(tmp_path, kind):
    name, content, cause = MISLEADING[kind]
    assert cause in refused(tmp_path, {name: content})


HARMLESS = {
    "empty code": ("a.csv", "geoid,year,measure,value\n23101.0,2028,tfr,1.8\n,2034,tfr,1.7\n", 2),
    "all the others": ("a.csv", "County,Measure,Value\nElm,tfr,1.8\n,tfr,1.7\n", 2),
    "all": ("a.csv", "County,Year,Measure,Value\nElm,2028,tfr,1.8\nall,2034,tfr,1.7\n", 2),
    "a build of its own": ("high.csv", TFR, 1),
    "mothers": ("women.csv", TFR, 1),
    "a place's name": ("Black Hills.csv", MILL.format("kind", "factory"), 1),
    "a loss": ("a.csv", MILL.format("type", "closure").replace("90", "-90"), 1),
    "a share": ("a.csv", "county,measure,value\nElm,net migration rate,1%\n", 1),
    "a note": ("a.csv", MILL.format("notes", "annual"), 1),
    "a footnote": ("controls.csv", "County,2030,2040\nElm,9,9\nMen and children too,,\n", 2),
}


@pytest.mark.parametrize("kind", HARMLESS)
def test_a_table_that_only_looks_so_is_read(tmp_path, kind):
    name, content, count = HARMLESS[kind]
    [rows] = own_rows(typed(tmp_path, {name: content})).values()
    assert len(rows) == count

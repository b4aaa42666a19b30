"""Totals by area and year bind only when they are meant to. The launch here is 2021."""

import pytest
from small_files import workbook, zipped
from sql_models import Models
from typed_tables import refused, typed

LONG = "geoid,year,population\n23001,2030,110000\n23001,2040,120000\n"
WIDE = 'County,2030,2040\nAlder,"110,000","120,000"\n'
PAST = "geoid,year,population\n23001,2020,99000\n23001,2021,100000\n23001,2022,101000\n"
SOURCES = "source,geoid,year,population\nA,23001,2030,110000\nB,23001,2030,90000\n"
ALDER = [("23001", 2030, 110_000), ("23001", 2040, 120_000)]
COLUMNS = "geoid, year, population"
TWO_ROWS = [
    ["Projections for Maine"],
    ["FIPS", "Geography Name", "Total Population", ""],
    ["", "", 2030, 2040],
    [23001, "Alder County", 110_000, 120_000],
]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", LONG),
        ("controls.csv", WIDE),
        ("CountyTargets2025.csv", "County,Year,Total\nAlder,2030,110000\nAlder,2040,120000\n"),
        ("controls.csv", "County,July 2030,July 2040,Change\nAlder,110000,120000,10000\n"),
        ("controls.csv", "Region,County,POP_2030,POP_2040\nNorth,Alder,110000,120000\n"),
        ("controls.csv", ",2030,2040\nAlder,110000,120000\nElm,,\nTotal,110000,120000\n"),
        ("controls.csv", "Year,Alder\n2030,110000\n2040,120000\n"),
        ("a.csv", LONG.replace("geoid", "sex,geoid").replace("\n2", "\nBoth sexes,2")),
        ("controls.csv", "source,County,2030,2040\nOur plan,Alder,110000,120000\nMPO,Elm,,\n"),
        ("a.xlsx", workbook(Controls=TWO_ROWS)),
        ("targets.xlsx", workbook(Sheet1=TWO_ROWS, Notes=[["From the plan"]])),
    ],
    ids=range(11),
)
def test_totals_that_bind(tmp_path, name, content):
    assert typed(tmp_path, {name: content}).rows("own_control_totals", COLUMNS) == ALDER


@pytest.mark.parametrize("content", [WIDE, PAST], ids=["wide", "past"])
def test_the_flag_makes_them_bind(tmp_path, content):
    staged = typed(tmp_path, {"a.csv": content}, controls=["a.csv"])
    assert staged.files["a.csv"].layout == "own_control_totals"


@pytest.mark.parametrize(
    ("name", "content", "options", "cause"),
    [
        ("a.csv", WIDE, {}, "give the file with --controls or name it controls"),
        ("controls/a.csv", WIDE, {}, "nothing says that they are control totals"),
        ("controls.zip", zipped({"a.csv": WIDE}), {}, "nothing says that they are control"),
        ("a.csv", PAST, {}, "most of them are for past years"),
        ("controls.csv", SOURCES, {}, "its column source names several projections"),
        ("controls.csv", LONG, {"compare": ["controls.csv"]}, "it was given with --compare"),
        ("a.csv", WIDE + "North,5,6\n", {}, "left out: row 3, column County: 'North' is no county"),
    ],
    ids=range(7),
)
def test_totals_that_do_not_bind_say_why(tmp_path, name, content, options, cause):
    staged = typed(tmp_path, {name: content}, **options)
    [record] = (each for file, each in staged.files.items() if file.startswith(name))
    assert cause in record.note
    assert staged.rows("own_control_totals") == []
    assert staged.rows("own_other_projections", "distinct geoid") == [("23001",)]


def test_past_years_are_those_up_to_the_launch(tmp_path):
    assert typed(tmp_path, {"a.csv": PAST}, launch=2020).rows("own_control_totals") != []


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("controls.csv", "geoid,year,sex,population\n23001,2030,Male,5\n", "splits it by sex"),
        ("controls.csv", "county,group,2030\nElm,65+,5\n", "splits it by age"),
        ("controls.csv", "county,item,2030\nElm,Households,5\n", "other than the population"),
        ("controls.csv", "Population aged 65 and over\n" + WIDE, "its name or title says"),
        ("controls_hispanic.csv", LONG, "its name or title says 'hispanic'"),
        ("controls.csv", "In thousands\n" + WIDE, "give the figures as whole people"),
        ("controls.csv", ",Men,Women\nCounty,2030,2030\nElm,5,6\n", "several columns for 2030"),
        ("controls.csv", WIDE + "Total,210000,230000\n", "is not the sum of the counties"),
        ("controls.csv", "County,2030,2O40\nElm,5,6\n", "the column 2O40 is not known"),
    ],
    ids=range(9),
)
def test_a_part_of_the_population_never_binds_as_the_whole(tmp_path, name, content, cause):
    assert cause in refused(tmp_path, {name: content})


@pytest.mark.parametrize("flag", ["controls", "compare"])
def test_a_flag_with_a_file_that_has_no_totals(tmp_path, flag):
    assert "a.csv: it " in refused(tmp_path, {"a.csv": "a,b\n1,2\n"}, **{flag: ["a.csv"]})


def test_sheets_are_one_projection_unless_they_disagree(tmp_path):
    def sheet(year, people):
        return [["County", year], ["Alder", people]]

    files = {
        "one.xlsx": workbook(A=sheet(2030, 110_000), B=sheet(2035, 115_000)),
        "two.xlsx": workbook(High=sheet(2030, 120_000), Low=sheet(2030, 90_000)),
    }
    assert typed(tmp_path, files).rows("own_other_projections", "source, year") == [
        ("one", 2030),
        ("one", 2035),
        ("two (two.xlsx [High])", 2030),
        ("two (two.xlsx [Low])", 2030),
    ]


def test_a_larger_area_is_summed_only_if_all_its_counties_are_given():
    models = Models(
        stg_own__other_projections="""
            from (values ('A', '23001', 2030, 5.0), ('A', '23003', 2030, 7.0),
                ('A', '23001', 2040, 6.0),
                ('B', '23001', 2030, 1.0), ('B', '23003', 2030, 1.0), ('B', '23', 2030, 3.0)
            ) as given (source, geoid, year, population)
        """,
        int_area_counties="""
            select 'state' as geo_level, '23' as geoid, unnest(['23001', '23003']) as county_geoid
        """,
        int_areas="select 'state' as geo_level, '23' as geoid, 2 as county_count",
        int_earlier_projections="select *, '' as geo_level from stg_own__other_projections limit 0",
    )
    found = models["other_projections"][["source", "year", "population"]]
    assert found.to_numpy().tolist() == [["A", 2030, 12], ["B", 2030, 3]]

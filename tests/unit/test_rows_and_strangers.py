"""Every row, sheet and file is read, refused or named; and a stranger never stops a build."""

import io

import openpyxl
import pytest
import xlsxwriter
from small_files import workbook
from typed_tables import own_rows, refused, typed

HEADER = "name,county_fips,year,people"
MILL = "Mill,23001,2027,900"


def events(tmp_path, content, name="a.csv"):
    return typed(tmp_path, {name: content}).rows("own_events", "name, people")


def drawn(draw):
    """A workbook whose first sheet has the header of assumptions."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Rates")
        sheet.write_row(1, 1, ["geoid", "age", "measure", "value"])
        for row, age in ((2, 25), (3, 26)):
            sheet.write_row(row, 2, [age, "fertility_rate", 0.1])
        draw(book, sheet)
    return content.getvalue()


@pytest.mark.parametrize(
    "name", ["#2 plant", "Total", "Total Energies", "Note: prison", "Source: Inc", "---", "(new)"]
)
def test_a_row_of_data_is_read_whatever_its_first_cell(tmp_path, name):
    assert events(tmp_path, f"{HEADER}\n{name},23003,2028,5\n{MILL}\n") == sorted(
        [(name, 5), ("Mill", 900)]
    )


@pytest.mark.parametrize(
    "row",
    ["# checked in May", "Source: county plan, table 3", "Prepared by the office", "Total,,,900"],
)
def test_a_remark_or_a_sum_is_no_row(tmp_path, row):
    assert events(tmp_path, f"{HEADER}\n{MILL}\n{row}\n") == [("Mill", 900)]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("# Dorm,23003,2028,5", "starts with # but holds data"),
        ("Total,,2028,5", "is headed as a total, but is not the sum"),
        ("Dorm;23003;2028;5", "has all its values in one cell"),
        ("Dorm,23003", "has 2 of the header's 4 cells."),
    ],
)
def test_a_row_of_data_that_cannot_be_read_is_refused(tmp_path, row, cause):
    message = refused(tmp_path, {"a.csv": f"{HEADER}\n{MILL}\n{row}\nDock,23001,2029,1\n"})
    assert message.startswith(f"a.csv: row 3 {cause}")
    assert "cut short" not in message


def test_a_full_row_that_is_the_sum_of_others_is_not_counted_again(tmp_path):
    text = f"{HEADER}\n{MILL}\nDock,23001,2027,100\nTotal,23001,2027,1000\n"
    assert "row 4 may be the sum of the rows above" in refused(tmp_path, {"a.csv": text})


def test_notes_may_be_left_off_the_end_of_a_row(tmp_path):
    assert events(tmp_path, f"{HEADER},notes\n{MILL}\n") == [("Mill", 900)]


def test_an_error_cell_is_not_an_empty_one(tmp_path):
    content = drawn(lambda _, sheet: sheet.write_formula("B4", "=NA()", None, "#N/A"))
    message = refused(tmp_path, {"a.xlsx": content})
    assert message.startswith("a.xlsx: row 4, column geoid: '#N/A' is a spreadsheet's error")


def test_a_formula_that_was_never_worked_out_is_not_an_empty_cell(tmp_path):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["geoid", "measure", "value"])
    book.active.append(["=23000+1", "fertility_rate", 0.1])
    book.save(content)
    assert "is a formula with no saved result" in refused(tmp_path, {"a.xlsx": content.getvalue()})


def test_a_merged_cell_belongs_to_each_of_its_rows(tmp_path):
    content = drawn(lambda _, sheet: sheet.merge_range("B3:B4", "Elm"))
    rows = typed(tmp_path, {"a.xlsx": content}).rows("own_assumptions", "geoid, age_from")
    assert rows == [("23101", 25), ("23101", 26)]


@pytest.mark.parametrize(
    "files",
    [
        {"a.xlsx": workbook(Elm=[["measure", "value"], ["tfr", 1.5]])},
        {"a.csv": "geoid,measure,value\nSt. Birch County,,\n,tfr,1.5\n"},
    ],
    ids=["sheet", "group"],
)
def test_rows_under_a_countys_name_are_not_taken_for_all_counties(tmp_path, files):
    assert "but a row with no area is for all" in refused(tmp_path, files)


def test_each_sheet_is_accounted_for_and_a_hidden_one_is_not_read(tmp_path):
    def draw(book, _):
        book.add_worksheet("Read me").write(0, 0, "Our rates")
        old = book.add_worksheet("Old")
        old.write_row(0, 0, HEADER.split(","))
        old.write_row(1, 0, MILL.split(","))
        old.hide()

    staged = typed(tmp_path, {"a.xlsx": drawn(draw)})
    sheets = {each.sheet: (each.status, each.note) for each in staged.files.values() if each.sheet}
    assert sheets == {
        "Rates": ("read", None),
        "Read me": ("skipped", "not a layout that cohortcast reads"),
        "Old": ("skipped", "a hidden sheet: unhide it to have it read"),
    }
    assert list(own_rows(staged)) == ["own_assumptions"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", "geoid,year,poplation\n23001,2030,9\n", "If poplation is population"),
        ("a.txt", "geoid\tyaer\tpoplation\n23001\t2030\t9\n", "If yaer is year"),
        ("a.csv", "geoid;mesure;value\n23001;tfr;1,5\n", "If mesure is measure"),
        ("a.csv", "measure,valeu\ntfr,1.5\n", "If valeu is value"),
        ("a.csv", "name|county_fips|year|peple\nMill|23001|2027|9\n", "If peple is people"),
        ("a.txt", "geoid year population\n23001 2030 9\n", "row 1 is not cut into columns"),
        ("a.csv", '"geoid,year,population"\n"23001,2030,9"\n', "is not cut into columns"),
        ("a.xlsx", workbook(A=[[HEADER], [MILL]]), "is not cut into columns"),
        ("events.csv", "what,when\nMill,2027\n", "it is named as a table of events"),
        ("controls.csv", "23001,2030,9\n", "it is named as a table of control totals"),
        ("controls.xlsx", workbook(A=[["a", "b"], [1, 2]]), "named as a table of control totals"),
        ("a.xlsx", workbook(Targets=[["a", "b"], [1, 2]]), "named as a table of control totals"),
        ("plant events.csv", "name,county,year,jobs\nMill,Elm,2027,9\n", "people is missing"),
        ("events.csv", "name,geoid,year,population\nMill,23001,2027,9\n", "people is missing"),
        ("a.csv", "scenario,migration,mortality\nboom,none,0.01\n", "mortality_improvement"),
    ],
    ids=range(15),
)
def test_a_near_miss_is_refused_with_what_is_wrong(tmp_path, name, content, cause):
    assert cause in refused(tmp_path, {name: content})


STRANGERS = {
    "pep.csv": "GEOID,NAME,variable,year,value\n23001,Alder,POPESTIMATE,2021,100000\n",
    "income.csv": "geoid,year,measure,value\n23001,2030,median_income,61000\n",
    "model output.csv": "geoid,year,sex,age,population\n23001,2030,Male,5,700\n",
    "by age.csv": "county,year,age_group,population\nAlder,2030,0-4,5000\n",
    "jobs.csv": "name,county_fips,year,jobs\nMill,23001,2027,400\n",
    "rates.csv": "County,2020,2021\nAlder,4.5,4.1\n",
    "assumption_overrides.csv": "geoid,measure,value,area_key\n23001,tfr,1.5,county:23001\n",
    "old.csv": "geoid,year,population_65\n23001,2030,900\n",
    "divisions.csv": "region,fips,division\nNortheast,23,1\n",
    "nations.csv": "name,year,population\nFrance,2030,69000000\n",
    "scenario results.csv": "scenario,year,migration,births\nhigh,2030,1200,900\n",
    "pest control.csv": "street,traps\nMain,4\n",
    "assumptions.txt": "We assume that the mill opens.\nAsk about geoid, year and population.\n",
    "events calendar.csv": "name,date,location,seats\nHearing,2025-03-04,Library,40\n",
    "population.csv": "geoid,year,age,population\n23001,2030,0-4,700\n",
    "base_population.csv": "geoid,year,age,sex,race,population\n23001,2021,0,Male,all,7\n",
    "place_history.csv": "place_geoid,name,year,population\n2300100,Hazel city,2021,900\n",
    "budget.csv": "year,roads,schools\n2024,5,6\n",
    "broken.csv": 'County,2030,2040\n"Alder,1,2\nElm,3,4\n',
    "report.xlsx": workbook(Assumptions=[["Fertility stays level."]], Map=[["a", "b"]]),
}


@pytest.mark.parametrize("name", STRANGERS)
def test_a_stranger_is_skipped_and_named(tmp_path, name):
    record = typed(tmp_path, {name: STRANGERS[name]}).files[name]
    assert (record.status, bool(record.note)) == ("skipped", True)


def test_the_warehouse_that_a_build_replaces_is_no_input(tmp_path):
    staged = typed(tmp_path, {"out.duckdb": b"12345678DUCK"}, replaces=tmp_path / "out.duckdb")
    assert staged.files["out.duckdb"].note.startswith("the warehouse that this build replaces")

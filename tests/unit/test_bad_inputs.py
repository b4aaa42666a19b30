"""A bad file stops the build with its name, the row or column, and the cause."""

import csv
import gzip
import io

import pytest
import small_files as small
from small_files import FILES
from staging import refusal, stage

from cohortcast.landing.layouts import LAYOUTS
from cohortcast.landing.tables.headers import heading_key

CUT_SHORT = "cut short"
BAD_CELLS = [
    # The layout, the text to replace and its replacement, and what the message says.
    ("census_single_ages", ",101002,101003", ",-5,101003", "row 4, column TOT_MALE: '-5' is nega"),
    ("census_single_ages", ",101002,101003", ",101002,9", "row 4: TOT_MALE and TOT_FEMALE do not"),
    ("census_race_ages", ",101002,", ",X,", "row 3: NHWA_MALE or NHWA_FEMALE has no count"),
    ("census_county_totals", ",3010,", ",-3010,", "row 4, column POPESTIMATE2020: '-3010' is neg"),
    ("census_county_totals", ",3010,", ",#REF!,", "POPESTIMATE2020: '#REF!' is not a whole number"),
    (
        "census_county_totals",
        "Peña County",
        "Peña, County",
        "row 3 has 25 cells, and the header 24",
    ),
    ("census_county_totals", "BIRTHS2021", "B", "the column BIRTHS2021 is missing"),
    ("census_places", "Cañon city,", '"Cañon city,', "row 3 has a quote that is never closed"),
    ("seer_population", "10200001002", "102-0001002", "row 3, column population: '-0001002' is ne"),
    ("irs_inflows", ",30,55,", ",30,-55,", "row 8, column n2: '-55' is negative"),
    ("nchs_births", ",1900,", ",-1900,", "row 4, column Births: '-1900' is negative"),
    ("nchs_life_tables", "1\N{EN DASH}2", "2-Jan", "row 5, column age: '2-Jan' is not an age"),
    ("nchs_life_tables", "for males", "for veterans", "its title names an unknown group: veterans"),
    ("own_population", ",990", ",-990", "row 5, column population: '-990' is negative"),
    ("own_population", ",990", ",", "row 5, column population: the cell is empty"),
    ("own_population", "Male,all,0", "Man,all,0", "row 4, column sex: 'Man' is not Male, Female"),
    ("own_population", "Male,all", "Male,other", "row 4, column race: 'other' is not one of white"),
    ("own_population", "Male,all,18", "Male,all,20", "does not end just before the next"),
    ("own_population", "2010-04-01,Male", "2010-12-31,Male", "row 4, column date: '2010-12-31'"),
    ("own_population", "01001", "17", "row 2, column county_fips: '17' is not a county's code"),
    ("own_life_tables", "0.005,", "5.2,", "row 4, column qx: '5.2' is outside 0 to 1"),
    ("own_life_tables", "Male,all,1", "Male,all,5", "row 3: the age before this one is missing"),
    ("own_deaths", ",130000", ",0", "row 3: there are deaths but no population"),
    ("own_place_history", "01001,2019", "02001,2019", "row 2: place_fips and county_fips start"),
    ("own_assumptions", "0.085", "85", "row 2: a fertility_rate is births per woman"),
    ("own_assumptions", "0.9\n", "1.1\n", "row 3: a survival_rate is a share from 0 to 1"),
    ("own_assumptions", "net_migration", "migration_rate", "row 4: a migration_rate is a share"),
    ("own_assumptions", "net_migration", "moves", "row 4, column measure: 'moves' is not one of"),
    ("own_assumptions", "01003", "", "row 4: a net_migration count needs the geoid"),
    ("own_assumptions", "2026,2030", "2030,2026", "row 2: year_from is after year_to"),
    ("own_assumptions", "01003", "103", "row 4, column geoid: '103' is not a county's"),
    ("own_assumptions", "scenario", "senario", "the column senario is not known. If it is scen"),
    ("own_assumptions", "race", "gender", "the columns sex and gender stand for the same thing"),
    ("own_events", "20,49", "49,20", "row 2: age_from is above age_to"),
    ("own_scenarios", "0.05,", "5,", "row 2: fertility_change is a share from -1 to 2"),
    ("own_scenarios", "false", "maybe", "row 3, column is_active: 'maybe' is neither true nor"),
]


@pytest.mark.parametrize(("layout", "old", "new", "cause"), BAD_CELLS)
def test_a_bad_cell_or_heading(tmp_path, layout, old, new, cause):
    name, text = FILES[layout]
    assert old in text
    message = refusal(tmp_path, {name: text.replace(old, new, 1)})
    assert message.startswith(f"{name}: ")
    assert cause in message


def without_column(text, headings):
    rows = list(csv.reader(io.StringIO(text)))
    keys = set(map(heading_key, headings))
    at = next(at for row in rows for at, cell in enumerate(row) if heading_key(cell) in keys)
    out = io.StringIO()
    csv.writer(out).writerows(row[:at] + row[at + 1 :] if any(row[1:]) else row for row in rows)
    return out.getvalue()


@pytest.mark.parametrize("layout", [name for name in FILES if not LAYOUTS[name].line_pattern])
def test_each_missing_column_is_named(tmp_path, layout):
    name, text = FILES[layout]
    for column in LAYOUTS[layout].columns:
        if column.is_required and not column.is_yearly:
            headings = column.headings or (column.name,)
            message = refusal(tmp_path, {name: without_column(text, headings)})
            assert message.startswith(f"{name}: ")
            # One column by itself is no header.
            has_header = len(LAYOUTS[layout].columns) > 2
            assert (f"column {headings[0]} is missing" if has_header else headings[0]) in message


@pytest.mark.parametrize("layout", FILES)
def test_a_file_cut_within_a_row(tmp_path, layout):
    name, text = FILES[layout]
    lines = text.splitlines(keepends=True)
    row = {"nchs_births": 4, "nchs_life_tables": 5}.get(layout, len(lines))
    message = refusal(tmp_path, {name: "".join(lines[: row - 1]) + lines[row - 1][:7]})
    assert message.startswith(f"{name}: row {row} ")
    assert CUT_SHORT in message


@pytest.mark.parametrize(
    ("layout", "rows_left", "cause"),
    [
        ("census_single_ages", 400, "row 400: county 38003 ends with 141 of its 258 rows"),
        ("census_single_ages", 50, "no row has AGE 49"),
        ("census_race_ages", 100, "row 100: county 38003 ends with 23 of its 76 rows"),
        ("census_age_groups", 7, "row 7: county 38003 ends with 2 of its 4 rows"),
        ("census_county_totals", 3, "row 2: the state has 4,020 people"),
        ("census_county_totals", 1, "it has a header but no rows"),
        ("census_places", 4, "row 3: Cañon city has no row of SUMLEV 157"),
        ("seer_population", 200, "row 200: 2020 ends with"),
        ("seer_life_tables", 5, "row 5: a table of 2014 has 1 ages, and others 2"),
        ("ssa_life_tables", 8, "row 8: a table of 2017 has 1 ages, and others 2"),
        ("nchs_life_tables", 5, "row 5 is the last, but its qx is not 1"),
        ("nchs_births", 4, "the notes that close a WONDER export"),
        ("own_population", 4, "sex Male, the ages stop at 17"),
    ],
)
def test_a_file_cut_between_rows(tmp_path, layout, rows_left, cause):
    name, text = FILES[layout]
    message = refusal(tmp_path, {name: "".join(text.splitlines(keepends=True)[:rows_left])})
    assert message.startswith(f"{name}: ")
    assert cause in message
    assert CUT_SHORT in message


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("ages.csv.gz", gzip.compress(small.single_ages().encode())),
        ("plan.xlsx", small.workbook(Data=[["scenario", "migration"], ["closed", "none"]])),
    ],
    ids=["gzip", "xlsx"],
)
def test_an_archive_cut_short(tmp_path, name, content):
    message = refusal(tmp_path, {name: content[:-30]})
    assert message.startswith(f"{name}: it cannot be unpacked")
    assert CUT_SHORT in message


@pytest.mark.parametrize(
    ("layout", "old", "new", "row"),
    [
        ("census_county_totals", ",25,25,25,", ",25,26,25,", 3),
        ("census_single_ages", "202005,101002,101003", "202005,101003,101002", 4),
        ("census_age_groups", ",101005,", ",7,", 2),
        ("census_race_ages", ",101002,101003,", ",7,101003,", 4),
        ("census_places", ",705,", ",706,", 5),
        ("census_metro_counties", "99980", "99970", 4),
        ("seer_population", "0200001002", "0200001003", 3),
        ("nchs_life_tables", "0.25", "0.26", 5),
        ("nchs_births", "1900", "1901", 4),
        ("irs_inflows", ",55,", ",56,", 8),
        ("own_population", "990", "991", 5),
        ("own_deaths", "3300", "3301", 5),
        ("own_place_history", "2985", "2986", 2),
        ("own_assumptions", "0.085", "0.086", 2),
        ("own_events", "-1200", "-1300", 2),
        ("own_control_totals", "61500", "61600", 2),
        ("own_scenarios", "none", "average", 3),
    ],
)
def test_conflicting_duplicates_name_both_files(tmp_path, layout, old, new, row):
    name, text = FILES[layout]
    message = refusal(tmp_path, {name: text, f"copy/{name}": text.replace(old, new, 1)})
    assert message.startswith("Conflicting duplicates")
    assert f" {name} row {row} gives" in message
    assert f" copy/{name} row {row} gives" in message


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", "geoid;measure;value\n38;net_migration;1.250\n", "'1.250' is ambiguous"),
        ("ages.csv", small.race_ages(), "its name does not give the vintage"),
        ("ages 2025-03-01.csv", small.race_ages(), "its name does not give the vintage"),
        ("cc-est2022-alldata-38.csv", small.race_ages(), "vintage 2022 has no code 6"),
        ("inflow.csv", small.INFLOWS, "its name does not give its two years"),
        ("metros.csv", small.METROS, "neither its title nor its name gives the year"),
        (
            "a.csv",
            small.EVENTS.replace("é", "e").replace("Prison", "Тюрьма").encode("cp1251"),
            "UTF-8",
        ),
        ("co-est2024-alldata.csv", "<html>Access denied</html>", "it is a web page, not data"),
        ("assumptions.csv", "", "it is empty"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_read_without_guessing(tmp_path, name, content, cause):
    message = refusal(tmp_path, {name: content})
    assert message.startswith(f"{name}: ")
    assert cause in message


def test_unrelated_files_are_listed_as_skipped(tmp_path):
    files = {
        "budget.csv": "year,fund,amount\n2024,roads,5\n",
        "staff.csv": "name,sex,age\nA,F,41\n",
        "logo.png": b"\x89PNG" + bytes(500),
        "page.html": "<html></html>",
        "plan.docx": b"PK\x05\x06" + bytes(18),
        "Thumbs.db": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(2000),
        "notes.txt": "",
    }
    assert {record.status for record in stage(tmp_path, files).files.values()} == {"skipped"}

"""Agency files under other names, and of kinds that cannot be used."""

import io
import zipfile

import pytest
import small_files as small
from staging import refusal, stage


def zipped(name, text):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(name, text)
    return content.getvalue()


def only_file(folder, name, content):
    [record] = stage(folder, {name: content}).files.values()
    return record


def without_lines(text, *starts):
    return "".join(line for line in text.splitlines(True) if not line.startswith(starts))


@pytest.mark.parametrize(
    "name",
    [
        "countyinflow2122 2025-11-12.csv",
        "countyinflow2122_20251112T101112Z.csv",
        "countyinflow2122_11-12-2025.csv",
        "countyinflow2122 10.11.25.csv",
        "2025-11-12 at 10.11.12 inflow 2021-22.csv",
        "inflow_2021_2022_Nov 12, 2021.csv",
        "inflow20212022.csv",
        "inflow_21_22_2025.csv",
        "IRS 2019-20/countyinflow2122.csv",
    ],
)
def test_a_download_date_or_a_folder_is_not_the_years_of_irs_flows(tmp_path, name):
    assert only_file(tmp_path, name, small.INFLOWS).facts["vintage"] == 2022


@pytest.mark.parametrize(
    ("archive", "name"),
    [
        ("OneDrive_2025-11-12.zip", "countyinflow2122.csv"),
        ("countyinflow1920.zip", "2018-19/countyinflow2122.csv"),
        ("countyinflow2122.zip", "data.csv"),
    ],
)
def test_an_archive_dates_only_a_file_that_it_is_named_for(tmp_path, archive, name):
    assert only_file(tmp_path, archive, zipped(name, small.INFLOWS)).facts["vintage"] == 2022


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("inflow 2025-11-12.csv", small.INFLOWS),
        ("files 2021-22.zip", zipped("inflow.csv", small.INFLOWS)),
        ("races 2022-03-04.csv", small.race_ages(4)),
        ("metros 2025-11-12.csv", small.METROS),
    ],
    ids=["irs", "archive", "ages", "metros"],
)
def test_a_file_with_only_such_a_date_is_undated(tmp_path, name, content):
    assert "name" in refusal(tmp_path, {name: content}).removeprefix(name)


def test_an_archive_does_not_make_a_census_file_intercensal(tmp_path):
    content = zipped("co-est2022-alldata.csv", small.county_totals())
    facts = only_file(tmp_path, "co-est00int-tot.zip", content).facts
    assert (facts["vintage"], facts["is_intercensal"]) == (2022, False)


BIRTHS_BY_YEAR = """\
"Notes"\t"State"\t"State Code"\t"Year"\t"Year Code"\tBirths
\t"North Dakota"\t"38"\t"2022"\t"2022"\t9500
"---"
"Dataset: Natality, 2007-2022"
"""
PROVISIONAL = "Provisional Natality, 2023 through Last Month"
OTHER_STATE = "157,46,001,99990,Balance of Far County,300,305,310\n"
UNUSABLE = [
    (
        "births.csv",
        small.BIRTHS.replace("Natality, 2016-2024 expanded", PROVISIONAL),
        "provisional WONDER births, whose years may not be whole: export final births",
    ),
    ("births.txt", BIRTHS_BY_YEAR, "without the mother's five-year ages: export final births"),
    ("births.csv", small.BIRTHS.replace("Mother 9", "Mother 13"), "grouped by Age of Mother 9"),
    ("births.csv", small.BIRTHS.replace("Female Population", "Percent"), "no female population"),
    ("sub-est2021.csv", without_lines(small.PLACES, "0", "157"), "no rows of SUMLEV 157"),
    ("sub-est2021.csv", without_lines(small.PLACES, "157"), "the Bureau's whole sub-est file"),
    (
        "sub-est2021.csv",
        without_lines(small.PLACES, "157,38,001,005", "157,38,003,005") + OTHER_STATE,
        "row 3: Cañon city has no row of SUMLEV 157",
    ),
    (
        "sub-est2009.csv",
        small.PLACES.replace("POPESTIMATE", "POP_").replace("ESTIMATESBASE", "POPBASE_"),
        "no POPESTIMATE columns",
    ),
    ("cc-est2022-alldata5.csv", small.race_ages(4).replace("NHTOM", "OTHER"), "fewer race groups"),
]


@pytest.mark.parametrize(("name", "text", "cause"), UNUSABLE, ids=[each[2] for each in UNUSABLE])
def test_a_file_of_an_unusable_kind_is_skipped_with_the_cause(tmp_path, name, text, cause):
    record = only_file(tmp_path, name, text)
    assert record.status == "skipped"
    assert cause in record.note
    assert "cut short" not in record.note


AGES = small.single_ages(3)
NOT_CUT = [
    ("cc-est2021-syasex-38.csv", without_lines(AGES, "050,38,001,Peña County,2,7,"), "257 of"),
    ("cc-est2021-syasex-38.csv", AGES.replace(",101002,101003", ",101002,9"), "do not add up"),
    (
        "cc-est2021-syasex-38.csv",
        "".join(line for line in AGES.splitlines(True) if ",85," not in line),
        "no row has AGE 85",
    ),
    ("PerLifeTables_F.csv", without_lines(small.SSA_LIFE_TABLES, "2016,1"), "has 1 ages"),
    ("nd.1990_2020.19ages.txt", small.seer_population(ages=range(9)), "stop at code 8"),
]


@pytest.mark.parametrize(("name", "text", "cause"), NOT_CUT, ids=[each[2] for each in NOT_CUT])
def test_a_fault_before_the_end_of_a_file_is_not_called_a_cut(tmp_path, name, text, cause):
    message = refusal(tmp_path, {name: text})
    assert cause in message
    assert "cut short" not in message

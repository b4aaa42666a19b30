"""Households, group quarters, derived rates and plans, from their files to staging."""

from datetime import date

import pytest
from housing_files import (
    GROUP_QUARTERS,
    OCCUPANCY,
    download,
    redistricting_members,
    redistricting_zip,
)
from staging import refusal, stage

TYPES = {"correctional": 1, "juvenile": 2, "nursing": 4, "other_institutional": 8}
TYPES |= {"college": 16, "military": 32, "other_noninstitutional": 64}
HOMES = {"households": 900, "housing_units": 1000}
# The total, then the owners' total and nine ages, then the renters'.
HOUSEHOLDERS = {"38017": (495, 45, *range(1, 10), 450, *range(10, 100, 10))}
RATES = "measure,age_from,age_to,rate\n"
QUARTERS = "county_fips,date,type,population\n"
AGES = "county_fips,date,age_from,age_to,households\n"


def cass(staged):
    return dict(staged.rows("census_housing", "item, count", "where geoid = '38017'"))


def days(staged):
    return staged.rows("census_housing", "distinct observed_on")


def test_the_redistricting_zip_gives_households_and_group_quarters_of_counties(tmp_path):
    staged = stage(tmp_path, {"nd2020.pl.zip": redistricting_zip()})
    assert cass(staged) == HOMES | TYPES
    assert days(staged) == [(date(2020, 4, 1),)]
    assert staged.rows("census_housing", "distinct geoid") == [("38017",), ("38035",)]


@pytest.mark.parametrize(
    ("member", "keep", "cause"),
    [
        ("nd000032020.pl", None, "lacks the redistricting data's 00003 file"),
        ("nd000022020.pl", -8, "line 4 of nd000022020.pl is damaged or cut short"),
        ("nd000032020.pl", 50, "lacks county 38017"),
        ("ndgeo2020.pl", 50, "names no county"),
    ],
)
def test_a_broken_redistricting_zip_is_refused(tmp_path, member, keep, cause):
    members = redistricting_members()
    text = members.pop(member)
    if keep:
        members[member] = text[:keep]
    assert cause in refusal(tmp_path, {"nd2020.pl.zip": redistricting_zip(members)})


def test_an_unpacked_redistricting_file_is_skipped_with_advice(tmp_path):
    notes = {file.note for file in stage(tmp_path, redistricting_members()).files.values()}
    assert notes == {"one part of a redistricting file: give the zip as it was downloaded"}


@pytest.mark.parametrize(
    ("name", "pattern", "areas", "year", "expected"),
    [
        ("DECENNIALPL2020.H1-Data.csv", "H1_{:03d}N", OCCUPANCY, 2020, HOMES),
        ("renamed.csv", "H3_{:03d}N", OCCUPANCY, 2020, HOMES),
        ("DECENNIALPL2010.H1-Data.csv", "H001{:03d}", OCCUPANCY, 2010, HOMES),
        ("DECENNIALSF12000.H003_2010-10-07T1135.csv", "H003{:03d}", OCCUPANCY, 2000, HOMES),
        ("DECENNIALPL2020.P5-Data.csv", "P5_{:03d}N", GROUP_QUARTERS, 2020, TYPES),
        ("DECENNIALSF12010.P42-Data.csv", "P042{:03d}", GROUP_QUARTERS, 2010, TYPES),
    ],
)
def test_a_download_is_read_by_its_codes(tmp_path, name, pattern, areas, year, expected):
    staged = stage(tmp_path, {name: download(pattern, areas)})
    assert cass(staged) == expected
    assert days(staged) == [(date(year, 4, 1),)]


@pytest.mark.parametrize(
    ("name", "pattern", "day", "total"),
    [
        ("DECENNIALDHC2020.H13-Data.csv", "H13_{:03d}N", date(2020, 4, 1), 495),
        ("DECENNIALSF12010.H17-Data.csv", "H017{:03d}", date(2010, 4, 1), 495),
        ("ACSDT5Y2022.B25007-Data.csv", "B25007_{:03d}E", date(2022, 7, 1), None),
    ],
)
def test_owners_and_renters_are_summed_and_only_a_census_gives_the_total(
    tmp_path, name, pattern, day, total
):
    staged = stage(tmp_path, {name: download(pattern, HOUSEHOLDERS)})
    bands = staged.rows("census_housing", "age_from, age_to, count", "where age_from > 0")
    assert (bands[0], bands[5], bands[8]) == ((15, 24, 11), (60, 64, 66), (85, None, 99))
    assert cass(staged).get("households") == total
    assert days(staged) == [(day,)]


@pytest.mark.parametrize(
    ("text", "note"),
    [
        # P5 of the Demographic and Housing Characteristics is Hispanic origin by race.
        (download("P5_{:03d}N", {"38017": (1,) * 17}), "not a whole table of occupancy"),
        (download("H1_{:03d}N", {"3825700": (10, 9, 1)}), "it has no county or state"),
        ('"Label (Grouping)","Cass County, North Dakota"\n"Total:","1,000"\n', "as ZIP"),
    ],
)
def test_another_download_is_skipped_with_the_cause(tmp_path, text, note):
    file = stage(tmp_path, {"table.csv": text}).files["table.csv"]
    assert file.status == "skipped" and note in file.note


def test_a_corrected_count_is_read_and_other_areas_are_named(tmp_path):
    areas = {"38017": ("1000(r38234)", 900, 100), "3825700": (10, 9, 1)}
    staged = stage(tmp_path, {"h1.csv": download("H001{:03d}", areas)})
    assert cass(staged) == HOMES
    assert "1 rows for areas other than counties" in staged.files["h1.csv"].note


def test_subtotals_of_group_quarters_do_not_count_twice(tmp_path):
    rows = {"Total": 30, "Institutionalized": 10, "Prisons": 6, "Nursing homes": 4}
    rows |= {"Noninstitutional": 20}
    text = QUARTERS + "".join(f"38017,2020-04-01,{kind},{count}\n" for kind, count in rows.items())
    assert stage(tmp_path, {"gq.csv": text}).rows("own_group_quarters", "type, population") == [
        ("correctional", 6),
        ("noninstitutional", 20),
        ("nursing", 4),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (download("H1_{:03d}N", {"38017": (1000, 900, 99)}), "row 3: the parts do not add up"),
        (download("H1_{:03d}N", {"38017": (1000, "null", 1)}), "H1_002N: 'null' is not a count"),
        (download("H003{:03d}", OCCUPANCY), "put the year in the file's name"),
        (download("H1_{:03d}N", OCCUPANCY).replace("US38017", "US3801"), "is not a code"),
        (
            "county_fips,date,households,housing_units\n38017,2020-04-01,10,9\n",
            "more households than housing units",
        ),
        (QUARTERS + "38017,2020-04-01,hotel,5\n", "'hotel' is not one of"),
        (QUARTERS + "38017,2020-04-01,total,5\n", "a total is given without its types"),
        (
            QUARTERS + "38017,2020-04-01,institutional,5\n38017,2020-04-01,nursing,1\n",
            "the subtotal is not the sum",
        ),
        (AGES + "38017,2020-04-01,15,24,5\n38017,2020-04-01,35,,5\n", "no gap or overlap"),
        (AGES + "38017,2020-04-01,15,64,5\n", "leave age_to empty"),
        (RATES + "workers,16,24,0.5\nworkers,20,29,0.7\n", "row 3: its ages overlap"),
        (RATES + "workers,16,24,0.5\nworkers,16,24,0.7\n", "a different rate"),
        (RATES + "workers,16,24,-0.5\n", "cannot be negative"),
        (RATES + "beds,95,,0.5\n", "the top age is 90"),
        ("place_fips,year,units,occupancy\n3825700,2030,10,95\n", "occupancy"),
    ],
)
def test_what_cannot_be_meant_is_refused(tmp_path, text, cause):
    message = refusal(tmp_path, {"table.csv": text})
    assert "table.csv" in message and cause in message

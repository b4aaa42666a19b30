"""What each row was understood to say, what became of it, and the lines on the screen."""

import pytest
from support import cohortcast

from cohortcast.echo import about_inputs
from cohortcast.options import BuildOptions
from cohortcast.warehouse.checking import check

FILES = {
    "dorm.csv": "name,county,year,min_age,max_age,people\n" + "Dorm,019,2027,18,21,900\n" * 2,
    "rates.csv": """\
geoid,scenario,years,sex,age,measure,value
90019,,2026-2030,,25-29,fertility_rate,0.11
90019,,,,20-34,fertility_rate,0.09
,,,Male,85+,survival_rate,0.85
90019,high_growth,2030,,,tfr,1.4
38017,,,,,net_migration,100
90,,2040,,,life_expectancy,82
""",
    "scenarios.csv": "scenario,fertility_change,migration\nforecast,-0.05,forecast\n",
    "history.csv": "geoid,year,population\n90,2020,990000\n90,2021,995000\n",
    "regions.csv": "region,county\nEast,001\nWest,019\nEast,003\n",
    "asfr.csv": "sex,age,measure,value\nMale,40-44,fertility_rate,0\nF,40-44,fertility_rate,0.01\n",
    "staff.csv": "name,phone\nA,1\n",
}
FAULTS = {
    "a.csv": "geoid,age,measure,value\n90019,9-May,survival_rate,0.9\n90019,5,moves,1\n"
    "90019,5,survival_rate,7\n90019,6,survival_rate,8\n",
    "b.csv": "geoid,year,poplation\n90019,2030,5\n",
    "c.csv": "name,scenario,county_fips,year,people\nMill,boom,90019,2027,5\n",
    "co-est2030-alldata.csv": "<html>",
}


def written(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder


@pytest.fixture(scope="module")
def checked(sample_dir, tmp_path_factory):
    data = [sample_dir, written(tmp_path_factory.mktemp("own"), FILES)]
    options = BuildOptions(data=data, scenario=["forecast"], years=10, no_backtest=True)
    with check(options) as found:
        assert found.problems == []
        yield found.connection


def rows_of(checked, name):
    query = (
        "select understood, status, why from user_inputs where file_name = ? order by row_number"
    )
    county = checked.sql("select county_name from int_counties where geoid = '90019'").fetchall()[
        0
    ][0]
    rows = checked.execute(query, [name]).fetchall()
    return [(understood.replace(county, "X"), *rest) for understood, *rest in rows]


def test_an_event_and_its_repeat(checked):
    said = "X: +900 people aged 18-21 in 2027, in every scenario"
    assert rows_of(checked, "dorm.csv") == [
        (said, "applied", None),
        (said, "replaced", "it repeats dorm.csv row 2"),
    ]


def test_each_assumption_in_words_with_its_fate(checked):
    understood, statuses, causes = zip(*rows_of(checked, "rates.csv"), strict=True)
    assert understood == (
        "X: a fertility rate of 0.11 for females aged 25-29 in 2026-2030, in every scenario",
        "X: a fertility rate of 0.09 for females aged 20-34 in all years, in every scenario",
        "All counties: a survival rate of 0.85 for males aged 85 and over in all years, in every "
        "scenario",
        "X: a total fertility rate of 1.4 by 2030, in scenario high_growth",
        "County 38017: net migration of +100 people of all ages a year in all years, in every "
        "scenario",
        "Sample State: a life expectancy of 82 by 2040, in every scenario",
    )
    assert statuses == ("replaced", "applied", "applied", "not_applied", "not_applied", "applied")
    assert list(filter(None, causes)) == [
        "rates.csv, row 3 takes its place",
        "it is for scenario high_growth, which this build does not run",
        "it is for 38017, which is in no state of this build",
    ]


def test_a_mans_fertility_of_zero_stops_nothing(checked):
    assert [row[1:] for row in rows_of(checked, "asfr.csv")] == [
        ("not_applied", "it gives no births to people who have none"),
        ("applied", None),
    ]


def test_a_scenario_says_what_it_replaced(checked):
    [(understood, *_)] = rows_of(checked, "scenarios.csv")
    assert understood.startswith("Scenario forecast replaces the built-in one")
    assert "fertility_trend 0 (was -0.005)" in understood


def test_the_screen_names_every_file_and_why_a_row_is_not_applied(checked):
    screen = "\n".join(about_inputs(checked))
    assert "+900 people aged 18-21 in 2027, in every scenario (dorm.csv, row 2)" in screen
    assert "(rates.csv, row 6): it is for 38017, which is in no state of this build." in screen
    assert "history.csv: most of them are for past years. To hold the projection to them" in screen
    assert "Skipped staff.csv: not a layout that cohortcast reads." in screen


def test_each_region_has_one_line(checked):
    east, west = (line for line in about_inputs(checked) if "(regions.csv)" in line)
    assert east.startswith('The region "East" includes ') and east.count("; ") == 1
    assert west.startswith('The region "West" includes ') and "; " not in west


def test_check_lists_every_problem_and_writes_nothing(sample_dir, tmp_path):
    data = written(tmp_path, FAULTS)
    result = cohortcast("check", "--data", sample_dir, "--data", data, cwd=tmp_path)
    first, *problems = result.stderr.splitlines()
    assert (result.returncode, first) == (1, "cohortcast: 7 problems would stop a build:")
    for cause in (
        "a.csv: row 2, column age: '9-May' is a date",
        "a.csv: row 3, column measure: 'moves' is not one of",
        "a.csv: row 4: a survival_rate is a share",
        "a.csv: row 5: a survival_rate is a share",
        "b.csv: it has the look of",
        "c.csv, row 2: there is no scenario boom",
        "co-est2030-alldata.csv: it is a web page",
    ):
        assert any(cause in problem for problem in problems), cause
    assert {path.name for path in tmp_path.iterdir()} == set(FAULTS)


def test_check_says_all_that_a_state_lacks(sample_dir):
    totals = list(sample_dir.glob("*co-est2024-alldata*"))
    with check(BuildOptions(data=totals, state=["90"])) as found:
        [problem] = found.problems
    assert "its age files are missing" in problem
    assert "there is no life table" in problem

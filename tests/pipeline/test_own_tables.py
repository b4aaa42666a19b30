"""The worked example of docs/own-tables.md, built on the sample with a newer vintage dropped in.

Scenario `plan` has the settings of `baseline`, so any difference comes from the example's rows.
"""

from functools import partial

import numpy as np
import pandas as pd
import pytest
import support
from filelock import FileLock
from pytest import approx

from cohortcast.paths import project_dir

EXAMPLE = project_dir() / "examples" / "own-tables"
GAIN = 20
STRAY_EVENTS = """\
name,scenario,county_fips,year,people
Digits swapped,plan,09019,2027,50
Long past,plan,90019,2017,50
Not run,high_growth,90019,2027,50
"""
MORE_ROWS = {
    "stray.csv": STRAY_EVENTS,
    "plant.csv": "name,scenario,county_fips,year,people\nPlant,plan,90017,2027,3000\n",
    "far.csv": "scenario,geoid,year,population\nplan,90017,2035,400000\n",
    "vital.csv": "scenario,geoid,year,sex,measure,value\n"
    "baby_boom,90021,2028,,tfr,1.4\nbaby_boom,90,2029,Female,life_expectancy,85\n",
}


def next_vintage(totals):
    """Every county gains 20 people in 2025, by domestic migration."""
    for name in totals.filter(regex=r"2024$"):
        totals[name.replace("2024", "2025")] = totals[name]
    gain = np.where(totals["COUNTY"] == 0, GAIN * (len(totals) - 1), GAIN)
    totals["POPESTIMATE2025"] += gain
    others = "BIRTHS2025 - DEATHS2025 + INTERNATIONALMIG2025 + RESIDUAL2025"
    totals["DOMESTICMIG2025"] = gain - totals.eval(others)
    return totals


@pytest.fixture(scope="module")
def totals(sample_dir):
    return pd.read_csv(sample_dir / "made-up-sample_co-est2024-alldata.csv")


@pytest.fixture(scope="module")
def sql(build_once, sample_dir, session_dir, totals):
    more = session_dir / "more files"
    with FileLock(session_dir / "more files.lock"):
        if not more.exists():
            more.mkdir()
            next_vintage(totals.copy()).to_csv(more / "co-est2025-alldata.csv", index=False)
            for name, rows in MORE_ROWS.items():
                (more / name).write_text(rows)
            deaths = (EXAMPLE / "deaths.csv").read_text()
            (more / "no such county.csv").write_text(deaths.replace("90015", "90999"))
    folders = [part for folder in (sample_dir, EXAMPLE, more) for part in ("--data", folder)]
    flags = ["--scenario", "plan,baby_boom,baseline", "--years", "6", "--no-backtest"]
    return partial(support.query, build_once(*folders, *flags))


@pytest.fixture(scope="module")
def people(sql):
    """The sum of the cohorts that meet a condition."""
    cohorts = sql("from population_projection").groupby(["scenario", "year"])
    return lambda scenario, year, where="age >= 0": (
        cohorts.get_group((scenario, year)).query(where)["population"].sum()
    )


@pytest.fixture(scope="module")
def flows(sql):
    table = sql(
        "select *, domestic_migration + international_migration as net from components_of_change"
    )
    return table.set_index(["scenario", "geoid", "year"]).sort_index().loc


def test_totals_a_year_ahead_of_the_ages_set_the_launch(sql, people, totals):
    assert sql("select launch_year from build_info").launch_year[0] == 2025
    for county, total in totals.set_index("COUNTY")["POPESTIMATE2024"].drop(0).items():
        assert people("plan", 2025, f"geoid == '90{county:03d}'") == approx(total + GAIN)


def test_of_two_fertility_rates_the_later_row_wins(people, flows):
    women = "geoid == '90001' and sex == 'Female' and "
    for year in (2026, 2031):
        fertile = people("plan", year - 1, women + "15 <= age <= 49")
        prime = people("plan", year - 1, women + "25 <= age <= 34")
        assert flows["plan", "90001", year].births == approx(
            0.02 * (fertile - prime) + 0.11 * prime
        )


def test_a_survival_rate_and_a_migration_rate(people):
    cohort = "geoid == '90003' and sex == 'Female' and race == 'white' and "
    for ages_before, age in (("age == 86", 87), ("age >= 89", 90)):
        survivors = 0.85 * people("plan", 2028, cohort + ages_before)
        assert people("plan", 2029, f"{cohort} age == {age}") == approx(survivors * 1.02)


def test_a_migration_count_holds_in_its_years_only(flows):
    net = flows["plan", "90007"].net
    assert [net[2026], net[2027]] == approx([600, 600])
    assert net[2028] != approx(600, rel=0.01)


@pytest.mark.parametrize(
    ("county", "year", "cohorts", "count"),
    [
        ("90019", 2027, "20 <= age <= 44", 900),
        ("90013", 2028, "sex == 'Male' and 20 <= age <= 59", -400),
    ],
)
def test_an_event_moves_its_cohorts_in_its_year(people, county, year, cohorts, count):
    def gain(year, where):
        where = f"geoid == '{county}' and ({where})"
        return people("plan", year, where) - people("baseline", year, where)

    assert gain(year - 1, "age >= 0") == approx(0, abs=1e-6)
    assert gain(year, cohorts) == approx(count)
    assert gain(year, f"not ({cohorts})") == approx(0, abs=1e-6)


def test_counties_that_no_row_names_are_as_in_the_baseline(people):
    where = "geoid in ('90005', '90011', '90023')"
    assert people("plan", 2031, where) == approx(people("baseline", 2031, where))


def test_the_gap_to_a_control_total_grows_in_a_straight_line(people, flows):
    free, path = (
        np.array([people(scenario, year, "geoid == '90009'") for year in (2026, 2027, 2028)])
        for scenario in ("baseline", "plan")
    )
    assert path - free == approx((15_000 - free[-1]) * np.array([1, 2, 3]) / 3)
    assert flows["plan", "90009", 2029].adjustment == approx(0, abs=1e-6)
    assert people("baby_boom", 2030) == approx(1_100_000)


def test_an_event_keeps_its_step_under_a_control_total_past_the_horizon(sql, people):
    paths = sql("from assumption_paths where scenario = 'plan' and geoid = '90017' order by year")
    gaps = paths["control_total"] - paths["uncontrolled_population"]
    assert list(gaps / gaps[0]) == approx([1, 2, 3, 4, 5, 6])
    step = people("plan", 2027, "geoid == '90017'") - people("baseline", 2027, "geoid == '90017'")
    assert step - gaps[1] == approx(3000)


def test_a_control_total_far_from_the_free_path_is_named(sql):
    found = sql("from quality_checks where check_name like 'control_far%' and geoid = '90017'")
    assert set(found["check_name"]) == {"control_far_from_path", "control_far_from_launch"}
    assert found["cause"].str.startswith("far.csv, row 2").all()


def test_targets_appear_in_the_vital_indicators(sql):
    rows = sql("from vital_indicators where scenario = 'baby_boom'").set_index(["geoid", "year"])
    assert rows.loc[("90", 2029), "life_expectancy_female"] == approx(85)
    tfr = rows.loc["90021", "total_fertility_rate"].sort_index()
    assert list(tfr[[2027, 2028, 2031]]) == approx([(tfr[2025] + 2 * 1.4) / 3, 1.4, 1.4])
    assert sql("from quality_checks where check_name = 'target_not_met'").empty


def test_the_areas_that_a_users_rows_reach_are_marked(sql):
    marked = sql("select distinct scenario from population_summary where has_user_inputs")
    assert set(marked["scenario"]) == {"plan", "baby_boom"}


def test_an_own_scenario(flows):
    assert flows["baby_boom", "90001", 2026].births == approx(
        1.2 * flows["baseline", "90001", 2026].births
    )


def test_deaths_become_a_life_table_that_a_gompertz_line_extends(sql):
    """The county's level multiplies each risk of dying alike, and so cancels in a ratio."""
    # Men of 50-59, 60-69 and 70-79; of the last, the six ages up to 75 enter the fit.
    rates = np.array([18 / 2700, 49 / 3500, 93 / 2900])
    line = np.polyfit([54.5, 64.5, 74.5], np.log(rates), 1, w=np.sqrt([10, 10, 6]))
    q84, q85 = 1 - np.exp(-np.exp(np.polyval(line, [84, 85])))
    survival_84 = (1 - q84) * (1 - q85 / 2) / (1 - q84 / 2)
    survival_62 = np.exp(-49 / 3500)

    risk = sql("""
        select age, 1 - survival_rate as risk from survival_rates
        where geoid = '90015' and sex = 'Male' and race = 'white'
    """).set_index("age")["risk"]
    assert risk[84] / risk[62] == approx((1 - survival_84) / (1 - survival_62))


def test_source_files_says_what_each_table_was_used_for(sql):
    uses = sql("select file_name, used_for from source_files where layout like 'own%'")
    assert {
        "assumptions.csv": "fertility rate, migration rate, net migration, survival rate",
        "control_totals.csv": "control total",
        "deaths.csv": "survival",
        "events.csv": "event",
        "scenarios.csv": "scenarios",
    }.items() <= dict(uses.to_numpy()).items()


def test_rows_that_cannot_be_used_are_named(sql):
    causes = "\n".join(sql("select cause from quality_checks where severity = 'warning'").cause)
    assert "stray.csv, row 2: the event is for 09019, which is in no state of this build" in causes
    assert "stray.csv, row 3: the event lies outside the projected years" in causes
    assert "stray.csv, row 4: the event is for scenario high_growth, which this build" in causes
    assert "County 90999 is not among today's counties, so its rows in no such county" in causes

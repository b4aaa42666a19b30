"""The ranges of age groups, households and regions, on cases worked by hand."""

import duckdb
import jinja2
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from sql_models import Models

from cohortcast.calibration import parts
from cohortcast.calibration.backtests import AGE_GROUPS
from cohortcast.paths import project_dir

AREA = {"launch_year": 2020, "scenario": "forecast", "geo_level": "county", "geoid": "01001"}
# Every own error is 0.01 a year, but that of births, which is 0.02.
PARTS = pd.DataFrame(
    {
        "part": ["young", "old", "births", "households"],
        "age_from": pd.array([0, 50, None, None]),
        "age_to": pd.array([49, 90, None, None]),
        "exposure": [1.5, 0.5, 0, 0.6],
        "own_80": [0.01, 0.01, 0.02, 0.01],
        "own_95": [0.02, 0.02, 0.04, 0.02],
        "log_years": 1.0,
        "log_population": [0, 0, 0, -0.5],
        "longest_horizon": 9,
    }
)
# 100 people of each age under 90 and 1,000 older ones; in 2030 the total's half-widths are these.
TOTALS = pd.DataFrame(
    AREA
    | {"year": [2020, 2030], "population": 10_000.0, "error_years": [0.5, 10]}
    | {"half_width_80": [0, 0.1], "half_width_95": [0, 0.2]}
)


def models(groups, seed=PARTS):
    up_to_age = [*np.arange(100.0, 9001, 100), 10_000]
    return Models(
        age_groups=f"from (values {groups}) as groups (age_group, age_from, age_to)",
        part_intervals=seed,
        int_launches="""
            select 2020 as launch_year, 2030 as end_year, true as is_published,
                false as is_county_backtest""",
        int_age_anchors="select 2020 as year, true as is_scored",
        int_area_results=TOTALS.assign(up_to_age=[up_to_age] * 2),
        int_area_projection=TOTALS,
        int_areas="select 'county' as geo_level, '01001' as geoid, 'A' as name",
    )


@pytest.mark.parametrize(
    ("ages", "people", "half_width"),
    [
        # A tenth of the people, half of them young: exposure 1, own error 10 x 0.01.
        ("45, 54", 1000, np.hypot(0.1, 0.9 * 0.1)),
        ("90, null", 1000, np.hypot(0.1 * (1 - 0.9 * 0.5), 0.9 * 0.1)),
        ("10, 19", 1000, np.hypot(0.1 * (1 + 0.9 * 0.5), 0.9 * 0.1)),
        # Half are born after the launch, on average 2.5 years after it.
        ("5, 14", 1000, np.hypot(0.1 * (1 + 0.9 * 0.5), 0.9 * (0.1 + 0.5 * 2.5 * 0.02))),
        ("0, 0", 100, np.hypot(0.1 * (1 + 0.99 * 0.5), 0.99 * (0.1 + 9.5 * 0.02))),
        ("0, null", 10_000, 0.1),
    ],
)
def test_an_age_groups_range(ages, people, half_width):
    at_launch, later = models(f"('group', {ages})")["age_group_summary"].itertuples()
    assert (at_launch.lower_95, at_launch.upper_95) == approx((people, people))
    assert later.population == approx(people)
    bounds = (later.lower_95, later.lower_80, later.upper_80, later.upper_95)
    assert bounds == approx(people * np.exp(half_width * np.array([-2, -1, 1, 2])))
    assert (at_launch.is_extrapolated, later.is_extrapolated) == (False, True)


def shipped_parts():
    seed = pd.read_csv(project_dir() / "seeds/part_intervals.csv")
    return seed.astype({"age_from": "Int64", "age_to": "Int64"})


def test_births_to_come_are_less_certain_than_children_already_here():
    rows = models("('unborn', 0, 4), ('born', 10, 14)", shipped_parts())["age_group_summary"]
    widths = rows.query("year == 2030").set_index("age_group")["upper_80"]
    assert widths["unborn"] > widths["born"] * 1.01


def test_the_calibration_fits_the_formula_that_is_published():
    seed = shipped_parts()
    run = models("('a', 0, 4), ('b', 5, 24), ('c', 60, null), ('d', 0, null)", seed)
    published = run["age_group_summary"].query("year == 2030").sort_values("age_group")
    run.con.execute("""
        create table int_backtest__age_groups as
        select *, 2020 as launch_year, population as projected, 1 as actual
        from age_group_summary where year = 2030""")
    errors = run.con.sql(AGE_GROUPS).df().assign(error_years=10, total_w80=0.1, total_w95=0.2)
    fitted = parts.with_ranges(errors.assign(rest=1 - errors["people"] / 10_000), seed[:-1])
    for level in (80, 95):
        widths = np.log(published[f"upper_{level}"] / published["population"])
        assert list(fitted[f"w{level}"]) == approx(list(widths))


@pytest.mark.parametrize(
    ("groups", "message"),
    [
        ("('a', 0, 4), ('a', 5, 9)", "a is there twice"),
        ("(null::varchar, 0, 4)", "a row has no name"),
        ("('a', null::double, 4)", "a has no age_from"),
        ("('a', 0, 4.5)", "a needs whole years"),
        ("('a', 95, null::double)", "a must start at an age from 0 to 90"),
        ("('a', 17, 5)", "a ends before it starts"),
        ("('a', 85, 94)", "Leave age_to empty"),
    ],
)
def test_a_group_that_cannot_be_counted_is_refused(groups, message):
    with pytest.raises(duckdb.Error, match=f"age_groups.csv, .*{message}"):
        models(groups)["age_group_summary"]


def test_a_range_of_households():
    given = pd.concat([TOTALS, TOTALS.assign(scenario="baseline")])[[*AREA, "year"]]
    run = Models(given_rows=given.assign(households=40_000.0), int_area_projection=TOTALS)
    run.con.register("part_intervals", PARTS)
    macros = (project_dir() / "macros/ranges.sql").read_text()
    query = jinja2.Template(macros + "{{ with_household_ranges('given_rows') }}").render(ref=str)
    rows = run.con.sql(query).order("scenario desc, year").df()
    # Four times the typical size halves the own error of 10 x 0.01.
    expected = [40_000, 40_000 * np.exp(np.hypot(0.6 * 0.1, 0.05)), np.nan, np.nan]
    assert list(rows["upper_80"]) == approx(expected, nan_ok=True)


def upper_bounds(**seeds):
    areas = pd.DataFrame(
        {
            "geo_level": ["county", "region", "state", "metro", "region"],
            "geoid": ["01001", "one", "01", "11111", "all"],
            "county_count": [1, 1, 3, 3, 3],
        }
    )
    steady = areas.assign(launch_year=2020, population=50_000.0)
    run = Models(
        int_areas=areas,
        int_area_history=pd.concat(steady.assign(year=year) for year in range(2011, 2021)),
        int_area_results=pd.concat(
            steady.assign(scenario="forecast", year=year) for year in (2050, 2051)
        ),
        **seeds,
    )
    return run["int_area_projection"].set_index(["year", "geoid"])


def test_the_same_counties_have_the_same_range_whatever_they_are_called():
    upper = upper_bounds().loc[2050, "upper_80"]
    assert upper["one"] == upper["01001"]
    assert upper["all"] == upper["01"] == upper["11111"] > 50_000


def test_ranges_are_extrapolated_past_thirty_years():
    flags = upper_bounds()["is_extrapolated"]
    assert not flags[2050].any()
    assert flags[2051].all()


def test_a_seed_of_version_0_1_gives_a_region_the_range_of_a_metro_area():
    seed = """
        from (values ('county', -2), ('metro', -3), ('state', -4)) levels (geo_level, intercept_80),
        (select -1 as intercept_95, 0 as log_years, 0 as log_volatility, 0 as log_smallness,
            19 as longest_horizon, 0 as log_population)"""
    upper = upper_bounds(forecast_intervals=seed).loc[2050, "upper_80"]
    assert upper["all"] == approx(50_000 * np.exp(np.exp(-3)))

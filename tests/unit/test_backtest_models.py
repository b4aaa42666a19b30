"""The simple methods, the scores and the range of a total, on cases with known answers."""

import numpy as np
import pandas as pd
from pytest import approx
from sql_models import Models

AREA = {"launch_year": 2010, "geo_level": "county", "geoid": "01001"}
LAUNCHES = "select 2010 as launch_year, 2020 as end_year, true as is_county_backtest"
NO_TEXT = pd.Series(dtype="string")
AGE_GROUPS = pd.DataFrame(
    AREA | {"year": year, "sex": sex, "age_from": age, "population": people}
    for year, people in [(2000, 1e6), (2010, 1.2e6)]
    for sex in ("Male", "Female")
    for age in range(0, 86, 5)
)


def test_hamilton_perry_repeats_each_cohorts_change():
    models = Models(int_launches=LAUNCHES, int_observed_age_groups=AGE_GROUPS)
    projected = models["int_hamilton_perry"].query("year == 2020")["population"]
    assert list(projected) == approx([2 * 1.44e6] * 18, rel=1e-5)


def test_no_change_and_the_linear_trend():
    history = pd.DataFrame({"year": [1999, 2000, 2005, 2010], "population": [1, 900, 5, 1000]})
    models = Models(
        int_launches=LAUNCHES,
        int_area_history=history.assign(**AREA),
        int_observed_age_groups=AGE_GROUPS,
        int_observed_races=pd.DataFrame(
            [AREA | {"year": 2010, "race_scheme": "six groups", "race": "white", "population": 1}]
        ),
        int_age_anchors="select 2020 as year, true as is_scored",
    )
    totals = models["int_backtest__simple"].query(
        "year == 2020 and age_from.isna() and race.isna()"
    )
    assert dict(zip(totals["method"], totals["population"], strict=True)) == approx(
        {"no_change": 1000, "linear_trend": 1100}
    )


def test_accuracy_is_scored_on_the_same_areas_for_every_method():
    errors = pd.DataFrame(
        {
            "method": ["forecast"] * 3 + ["lacks_two_counties"],
            "percent_error": [-1.0, 2, 8, 0],
            "is_within_80": [True, False, False, None],
            "is_within_95": [True, True, False, None],
        }
    ).assign(**AREA, measure="total", horizon=5, size_class="under 10,000")
    models = Models(backtest_errors=errors.assign(race=NO_TEXT, age_group=NO_TEXT))
    [row] = models["backtest_accuracy"].query("size_class == 'all'").itertuples()
    assert (row.median_absolute_percent_error, row.mean_absolute_percent_error) == approx(
        (2, 11 / 3)
    )
    assert (row.bias, row.coverage_80, row.coverage_95) == approx((3, 1 / 3, 2 / 3))


def test_a_range_by_hand_and_an_area_of_one_county_has_that_countys():
    areas = pd.DataFrame(
        {
            "geo_level": ["county", "metro", "metro"],
            "geoid": ["01001", "11111", "22222"],
            "county_count": [1, 1, 2],
        }
    )
    steady = areas.assign(launch_year=2023, population=3000.0)
    fits = pd.DataFrame({"geo_level": ["county", "metro"], "intercept_80": np.log([0.01, 0.02])})
    models = Models(
        int_areas=areas,
        int_area_history=pd.concat(steady.assign(year=year) for year in range(2015, 2024)),
        int_area_results=steady.assign(scenario="forecast", year=2031),
        forecast_intervals=fits.assign(
            intercept_95=0,
            log_years=1,
            log_population=0,
            log_smallness=1,
            log_volatility=0,
            longest_horizon=7,
        ),
    )
    ranges = models["int_area_projection"].sort_values("geoid")
    # Eight years ahead and two for the launch's own error; smallness doubles it.
    assert list(ranges["upper_80"]) == approx(3000 * np.exp([0.2, 0.2, 0.4]))
    assert ranges["is_extrapolated"].all()

"""The fits and scores of `make calibrate`, on made-up errors with known answers."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from cohortcast.calibration import areas, others, parts, places
from cohortcast.calibration.__main__ import input_folders, reference_files
from cohortcast.calibration.forecast import Backtests
from cohortcast.calibration.intervals import IntervalFit, fit_intervals, range_scores
from cohortcast.calibration.long_record import LongRecord
from cohortcast.errors import CohortcastError
from cohortcast.paths import project_dir

COUNTIES = [f"{state}{county:03}" for state in ("01", "02") for county in range(1, 9)]


def test_intervals_recover_a_normal_distribution():
    random = np.random.default_rng(1)
    features = pd.DataFrame({"log_horizon": np.log(random.integers(1, 20, 20_000))})
    errors = pd.Series(random.normal(0, 0.01 * np.exp(0.8 * features["log_horizon"])))
    fit = fit_intervals(errors, features)
    assert fit.slopes["log_horizon"] == approx(0.8, abs=0.02)
    assert np.exp([fit.intercepts[80], fit.intercepts[95]]) == approx([0.0128, 0.0196], rel=0.05)


def test_one_step_finds_the_coefficients_despite_booms():
    random = np.random.default_rng(2)
    effects = random.normal(0, [0.05, 2.0], (2000, 2))
    booms = np.where(random.random(2000) < 0.1, -1.0, random.normal(0, 0.001, 2000))
    errors = pd.DataFrame({"log_error": effects @ [-0.3, 0.002] + booms})
    backtests = Backtests(pd.DataFrame(), errors.assign(horizon=10, is_scored=True), effects)
    assert backtests.best_step() == approx([0.3, -0.002], rel=0.02)


def test_coverage_width_and_interval_score():
    errors = pd.DataFrame({"log_error": [0.05, -0.15], "w80": 0.1, "w95": 0.2, "key": "all"})
    # One of the two lies 0.05 outside the 80% range, which costs ten times that.
    assert list(range_scores(errors, ["key"]).loc["all"]) == approx([2, 50, 20, 45, 100, 40, 40])


@pytest.mark.parametrize(("forecasts_errors", "widening"), [(0.5, 1), (2, 2)])
def test_the_worst_era_and_a_worse_forecast_set_the_width(forecasts_errors, widening):
    random = np.random.default_rng(3)
    rows = pd.DataFrame(random.normal(size=(20_000, 4)), columns=areas.FEATURES).assign(
        geo_level=["county", "state"] * 10_000,
        era=np.repeat(["calm", "wild"], 10_000),
        log_error=random.normal(0, np.repeat([0.01, 0.03], 10_000)),
        geoid=range(20_000),
        launch_year=2000,
        year=2010,
        horizon=10,
    )
    calm = rows.query("era == 'calm'")
    fits = areas.fit_long_record(rows, calm.assign(log_error=calm["log_error"] * forecasts_errors))
    # Three quarters of a normal distribution lie within 1.15 standard deviations.
    assert np.exp(fits["county"].intercepts[80]) == approx(1.15 * 0.03 * widening, rel=0.05)
    assert fits["region"] == fits["state"]


def long_record(tmp_path, growth):
    years = np.arange(1969, 2024)
    counties = pd.DataFrame(
        np.outer(np.arange(1, 17) * 1e4, np.exp(np.cumsum(growth(years)))), COUNTIES, years
    )
    totals = pd.concat([counties, counties.groupby(counties.index.str[:2]).sum()])
    rows = totals.rename_axis(index="geoid", columns="year").stack().rename("population")
    rows.to_csv(tmp_path / "record.csv")
    members = pd.DataFrame({"geo_level": "county", "geoid": COUNTIES, "county_geoid": COUNTIES})
    folds = pd.Series({"01": 0, "02": 1})
    return LongRecord.read(tmp_path / "record.csv", members, folds, project_dir())


def test_the_stand_in_imitates_the_forecast_and_does_not_see_its_future(tmp_path):
    # Growth is 1% a year but for a jump of a tenth in 1985, and the forecast always says 1%.
    record = long_record(tmp_path, lambda years: np.where(years == 1985, 0.11, 0.01))
    said = record.launches.query("launch_year in (2005, 2010)")
    said = said.assign(projected=said["launch_population"] * np.exp(0.01 * said["horizon"]))
    errors = record.errors(said).query("launch_year == 1980")
    assert set(errors["geo_level"]) == {"county", "region", "state"}
    assert list(errors["log_error"]) == approx(list(np.where(errors["horizon"] < 5, 0, -0.1)))
    assert list(errors["log_volatility"]) == approx([np.log(0.002)] * len(errors))
    eras = ["1975-1984", "1985-1994", "1995-2004", "2005-2018"]
    assert sorted(record.launches["era"].unique()) == eras


@pytest.mark.parametrize(
    "text", ["geoid,year,people\n01,1970,5", "geoid,year,population\n01,1970,5"]
)
def test_a_record_that_will_not_do_is_named(tmp_path, text):
    (tmp_path / "record.csv").write_text(text)
    with pytest.raises(CohortcastError, match=r"record\.csv"):
        LongRecord.read(tmp_path / "record.csv", pd.DataFrame(), pd.Series(), project_dir())


def test_the_fit_of_a_part_recovers_its_exposure_and_own_error():
    random = np.random.default_rng(4)
    total, years = random.uniform(0.005, 0.1, 20_000), random.integers(2, 20, 20_000)
    errors = pd.DataFrame(
        {
            "log_error": 0.7 * random.normal(0, total) + random.normal(0, 0.01 * years**0.6),
            "total_w80": 1.2816 * total,
            "total_w95": 1.96 * total,
            "error_years": years,
        }
    ).assign(geo_level="county", horizon=10, people=1e4, households_people=1e4, rest=1.0)
    [fit] = parts.fit_parts(errors, pd.DataFrame({"part": ["households"]})).itertuples()
    assert (fit.exposure, fit.log_years) == approx((0.7, 0.6), abs=0.05)
    assert (fit.own_80, fit.own_95) == approx((0.0128, 0.0196), rel=0.1)


def test_places_are_scored_with_their_counties_caps():
    # Each is forecast 10% low, and its own range would reach 35% higher.
    errors = pd.DataFrame(
        {
            "fills_its_counties": [False, False, True, True],
            "upper_80": [5, 0.95, 0.95, 1.05],
            "lower_80": 0.5,
        }
    ).assign(full=0.9, tier="HIGH", launch_year=2014, year=2024, pace=1, lower_95=0.5, upper_95=5)
    fits = {"HIGH": IntervalFit({"log_years": 0}, {80: np.log(0.3), 95: 0})}
    trial = pd.Series({"years_since_census": 4})
    assert list(places.coverage(errors, fits, trial)["in 80%"]) == [100, 0, 0, 100]


def test_another_projection_is_scored_where_the_outcome_is_known(tmp_path):
    (tmp_path / "others.csv").write_text(
        "source,base_year,geoid,year,population\nA,2015,01001,2020,104\nA,2015,01001,2030,200\n"
    )
    totals = pd.DataFrame({"launch_year": [2010, 2015], "log_error": np.log([1.5, 0.97])}).assign(
        geo_level="county", geoid="01001", year=2020, actual=100
    )
    table = others.compare(others.read_others(tmp_path / "others.csv", totals), totals)
    assert table.reset_index().to_numpy().tolist() == [["A", 2015, 2020, 1, 3, 3, 4, 4]]


def test_the_inputs_and_references_of_a_collection_are_found(tmp_path, capsys):
    for name in ("raw", "more/housing", "reference", "mine"):
        (tmp_path / name).mkdir(parents=True)
    record = tmp_path / "reference/bea_population_1969_2023.csv.gz"
    record.touch()
    both = [tmp_path / "raw", tmp_path / "more/housing"]
    assert input_folders([tmp_path]) == input_folders(both) == both
    assert input_folders([tmp_path / "mine"]) == [tmp_path / "mine"]
    assert reference_files(both, None) == {"bea_population": record}
    assert "no other projection is scored" in capsys.readouterr().err

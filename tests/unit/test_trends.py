import warnings

import numpy as np
import pandas as pd
import pytest
from sql_models import Models
from statsmodels.tsa.arima.model import ARIMA
from statsmodels.tsa.stattools import adfuller

from cohortcast.trends.arima import fit_arima
from cohortcast.trends.stationarity import dickey_fuller, stationarity_by_area, stationarity_tests

COMPONENTS = ["births", "deaths", "international_migration", "domestic_migration", "residual"]
MEANS = [0.011664, 0.007156, 0.004164, 0.003652, 0.000019]
DEVIATIONS = [0.000624, 0.000670, 0.002710, 0.002367, 0.000080]


def simulated(coefficient, years=25):
    growth = [0.0]
    for shock in np.random.default_rng(3).normal(0, 0.01, years - 1):
        growth.append(coefficient * growth[-1] + shock)
    return 50_000 * np.exp(np.cumsum(np.array(growth) + 0.008))


@pytest.mark.parametrize("with_drift", [False, True])
@pytest.mark.parametrize(("coefficient", "years"), [(-0.5, 25), (0, 11), (0.5, 25), (0.9, 16)])
def test_the_fit_is_that_of_statsmodels(coefficient, years, with_drift):
    population = simulated(coefficient, years)
    # In percent and near zero, where statsmodels' optimizer and its diffuse start are accurate.
    percent = 100 * np.log(population / population[0])
    with warnings.catch_warnings(action="ignore"):
        theirs = ARIMA(percent, order=(1, 1, 0), trend="t" if with_drift else "n").fit()
    forecast, rescaling = theirs.get_forecast(10), (years - 1) * np.log(100)

    ours = fit_arima(population[None], with_drift)
    projected, log_error = ours.forecast(10)
    assert ours.coefficient[0] == pytest.approx(theirs.params[-2], abs=1e-3)
    assert ours.log_likelihood[0] == pytest.approx(theirs.llf + rescaling, abs=1e-4)
    assert ours.aic[0] == pytest.approx(theirs.aic - 2 * rescaling, abs=1e-3)
    assert ours.bic[0] == pytest.approx(theirs.bic - 2 * rescaling, abs=1e-3)
    expected = population[0] * np.exp(forecast.predicted_mean / 100)
    assert projected[0] == pytest.approx([population[-1], *expected], rel=1e-4)
    assert log_error[0] == pytest.approx([0, *forecast.se_mean / 100], rel=2e-3)


@pytest.mark.parametrize("hole", [np.nan, 0])
def test_only_the_years_after_a_hole_are_fitted(hole):
    population = simulated(0.5)
    broken = np.where(np.arange(25) == 9, hole, population)
    together = fit_arima(np.array([population, broken]), with_drift=True)
    alone = fit_arima(population[None, 10:], with_drift=True)
    assert together.year_count.tolist() == [25, 15]
    assert together.forecast(5)[0][1] == pytest.approx(alone.forecast(5)[0][0])


def area(geoid, population):
    """A history whose last ten rates have exactly the given means and standard deviations."""
    rows = pd.DataFrame({"population": population, "year": range(2026 - len(population), 2026)})
    swing = np.resize([1, -1], len(rows)) * np.sqrt(0.9)
    for component, mean, deviation in zip(COMPONENTS, MEANS, DEVIATIONS, strict=True):
        rate = np.where(rows["year"] > 2015, mean + deviation * swing, 0.5)
        rows[component] = rate * rows["population"]
    return rows.assign(launch_year=2025, geo_level="state", geoid=geoid)


def models_of(*areas, scenarios=("baseline",)):
    return Models(
        int_area_history=pd.concat(areas),
        int_areas="select distinct geo_level, geoid, geoid as name from int_area_history",
        int_launches="""select 2025 as launch_year, 2035 as end_year,
            true as is_published, false as is_county_backtest""",
        int_area_projection=f"""select launch_year, geo_level, geoid, year, population,
            unnest({list(scenarios)}) as scenario, 1.0 as lower_80, 2.0 as upper_80,
            0.0 as lower_95, 3.0 as upper_95 from int_area_history where year = 2025""",
    )


def test_extrapolation_matches_the_published_example():
    models = models_of(area("01", np.linspace(5e6, 6_482_182, 20).round()))
    rows = models["model_comparison"].query("model == 'component_extrapolation'")
    last = rows.set_index("year").loc[2035]
    assert last[["population", "lower_95", "upper_95"]].tolist() == pytest.approx(
        [7_328_230, 7_156_096, 7_500_364], rel=1e-4
    )
    assert last["upper_68"] == pytest.approx((7_328_230 + 7_500_364) / 2, rel=1e-4)
    counts = models["extrapolated_components"].set_index("year").loc[2035, COMPONENTS]
    assert counts.tolist() == pytest.approx([7_328_230 * mean for mean in MEANS], rel=1e-4)
    summary = models["model_summary"].set_index("model").loc["component_extrapolation"]
    assert summary["annual_growth_rate"] == pytest.approx(0.012343)
    assert summary["width_95"] == pytest.approx(7_500_364 - 7_156_096, rel=1e-3)


def test_an_area_that_cannot_be_fitted_gets_a_warning_and_the_rest_go_on():
    models = models_of(
        area("01", simulated(0.5)), area("02", [90.0, 95.0]), area("03", np.full(25, 80.0))
    )
    fitted = models["model_comparison"].query("model == 'arima_drift'")
    assert set(fitted["geoid"]) == set(models["arima_diagnostics"]["geoid"]) == {"01"}
    causes = models["int_quality__trends"].groupby("geoid")["cause"].sum()
    assert causes.index.tolist() == ["02", "03"]
    assert "there are 2" in causes["02"] and "component_extrapolation" in causes["02"]
    assert "growth is the same in every year" in causes["03"]


def test_models_whose_scenario_is_not_built_are_left_out():
    comparison = models_of(area("01", simulated(0.5)), scenarios=["high_growth"])[
        "model_comparison"
    ]
    assert set(comparison["model"]) == {"arima", "arima_drift", "component_extrapolation"}


def test_the_dickey_fuller_test_is_that_of_statsmodels():
    random = np.random.default_rng(3)
    growth = random.normal(0.005, 0.01, (60, 40))
    growth[20:40] = growth[20:40].cumsum(axis=1) / 4
    logs = 11 + growth.cumsum(axis=1)
    logs[40:] = 11 + growth[40:]
    for row, years in zip(logs, random.integers(8, 41, len(logs)), strict=True):
        row[:-years] = np.nan
    for row, found in zip(logs, stationarity_by_area(logs), strict=True):
        known = row[np.isfinite(row)]
        tests = [adfuller(series, result_object=True) for series in (known, np.diff(known))]
        expected = [figure for test in tests for figure in (test.statistic, test.pvalue)]
        assert found == pytest.approx(expected, rel=1e-7, abs=1e-12)
        assert stationarity_tests(row) == pytest.approx(expected, rel=1e-7, abs=1e-12)
        assert dickey_fuller(known) == pytest.approx(expected[:2], rel=1e-7, abs=1e-12)


def test_a_constant_series_has_no_dickey_fuller_test():
    assert np.isnan(stationarity_by_area(np.full((1, 12), 9.0))).all()
    assert stationarity_by_area(np.empty((0, 12))).shape == (0, 4)

"""The shipped seeds against real outcomes. `make calibrate` scores them on states held out."""

import duckdb
import pytest

from cohortcast.calibration import areas
from cohortcast.calibration.backtests import read_totals
from cohortcast.calibration.intervals import range_scores
from cohortcast.calibration.long_record import LongRecord
from cohortcast.paths import project_dir


@pytest.fixture(scope="module")
def con(nation_warehouse):
    with duckdb.connect(nation_warehouse, read_only=True) as connection:
        connection.execute("set search_path = 'main,seeds,intermediate'")
        yield connection


def test_the_ranges_of_totals_hold_over_fifty_years(con, shared):
    backtests = read_totals(con).query("is_county_backtest")
    record = LongRecord.read(
        shared / "reference/bea_population_1969_2023.csv.gz",
        con.table("int_area_counties").df(),
        backtests.groupby("state_fips")["fold"].first(),
        project_dir(),
    )
    errors = record.errors(backtests).query("horizon >= 5 and geo_level in ('county', 'state')")
    errors = areas.with_ranges(errors, areas.fits_of(con.table("forecast_intervals").df()))
    overall = range_scores(errors, ["geo_level"])
    by_era = range_scores(errors, ["geo_level", "era"])["in 80%"]
    assert 76 <= overall.loc["county", "in 80%"] <= 86
    assert 72 <= overall.loc["state", "in 80%"] <= 88
    assert overall["in 95%"].min() >= 92
    assert by_era["county"].between(70, 90).all()
    assert by_era["state"].min() >= 55


def test_the_ranges_hold_from_2010_to_2020(nation):
    coverage = nation("""
        select coverage_80 from backtest_accuracy
        where method = 'forecast' and measure in ('total', 'summary_age_group', 'households')
            and geo_level = 'county' and size_class = 'all' and launch_year = 2010 and horizon = 10
    """)["coverage_80"]
    assert len(coverage) == 1 + 6 + 1
    assert coverage.between(0.74, 0.9).all()

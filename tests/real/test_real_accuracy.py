"""The accuracy that the docs claim. With `pytest -s` these print the page's tables."""

import pandas as pd
import pytest

# Counties on today's codes in both censuses. Texas is apart, because its ages for the 2010s were
# revised after 2020, and Kalawao has too few people for a percentage to mean anything.
RECODED = {"02270": "02158", "46113": "46102", "51515": "51019", "51560": "51005"}
SCORES = """
    select
        method, measure, launch_year, horizon, coalesce(race, 'all') as race,
        count(percent_error) as n,
        round(median(abs(percent_error)), 2) as median, round(avg(abs(percent_error)), 2) as mean,
        round(avg(percent_error), 2) as bias
    from backtest_errors
    where geo_level = 'county' and horizon % 5 = 0 and ({})
    group by all order by measure, launch_year, horizon, race, median"""


@pytest.fixture(scope="module")
def counties(shared, nation):
    ages = pd.read_csv(shared / "raw/own/county_population_2000_2010.csv.gz", dtype=str)
    dates = ages.replace({"county_fips": RECODED}).groupby("county_fips")["date"].nunique()
    built = nation("select geoid from geographies where geo_level = 'county'")["geoid"]
    chosen = set(dates.index[dates == 2]) & set(built) - {"15005"}
    return sorted(geoid for geoid in chosen if not geoid.startswith("48"))


def test_ten_years_from_2010(nation, counties):
    scores = nation(SCORES.format(f"measure in ('total', 'age_group') and geoid in {counties}"))
    print(scores.to_string())
    scores = scores.query("launch_year == 2010 and horizon == 10").set_index(["method", "measure"])
    assert scores.loc[("forecast", "total"), "n"] == 2209
    figures = [("total", "median", 3.2), ("total", "mean", 4.55), ("age_group", "median", 5.9)]
    for measure, statistic, limit in figures:
        ours = scores.loc[("forecast", measure), statistic]
        assert ours <= limit
        for simple in ("no_change", "linear_trend", "hamilton_perry"):
            assert ours < scores.loc[(simple, measure), statistic]


def test_texas_is_scored_by_race(nation):
    scores = nation(SCORES.format("geoid like '48%' and launch_year <= 2010"))
    print(scores.to_string())
    races = scores.query("measure == 'race' and horizon == 10 and race in ('white', 'hispanic')")
    medians = races.pivot(index=["launch_year", "race"], columns="method", values="median")
    assert len(medians) == 4
    assert medians["forecast"].mean() < medians["no_change"].mean()

"""The accuracy that the docs claim. With `pytest -s` these print the page's tables."""

SCORES = """
    select
        method, measure, launch_year, horizon, coalesce(race, 'all') as race,
        count(percent_error) as n,
        round(median(abs(percent_error)), 2) as median, round(avg(abs(percent_error)), 2) as mean,
        round(avg(percent_error), 2) as bias
    from backtest_errors
    where geo_level = 'county' and horizon % 5 = 0 and ({})
    group by all order by measure, launch_year, horizon, race, median"""


def test_ten_years_from_2010(nation, steady_counties):
    chosen = f"measure in ('total', 'age_group') and geoid in {steady_counties}"
    scores = nation(SCORES.format(chosen))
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

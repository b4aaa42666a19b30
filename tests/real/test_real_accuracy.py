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


def test_the_nations_domestic_migration_nearly_sums_to_zero(real_build, query):
    """A launch in 2019 has every state but Connecticut, which lost 22,042 people that year."""
    flags = ("--state", "all", "--launch", "2019", "--scenario", "forecast", "--no-backtest")
    sums = query(
        real_build(*flags),
        """select year, count(*) as states, sum(domestic_migration) - 22042 as people
        from components_of_change where geo_level = 'state' group by year order by year""",
    )
    print(sums.round().to_string())
    assert sums["states"].tolist() == [50] * 25
    assert sums["people"].abs().max() < 50_000

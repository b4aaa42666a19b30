"""The age groups and their ranges in the sample's warehouse."""

from pytest import approx


def test_an_age_group_is_the_sum_of_its_cohorts_in_every_scenario(sql):
    rows = sql("""
        select groups.population, sum(cohorts.population) as summed
        from age_group_summary as groups
        inner join population_projection as cohorts using (scenario, geoid, year)
        where geo_level = 'county' and year in (2024, 2040)
            and age between age_from and coalesce(age_to, 90)
        group by scenario, geoid, year, age_group, groups.population""")
    assert len(rows) > 100
    assert list(rows["population"]) == approx(list(rows["summed"]))


def test_every_area_has_ranges_by_age_that_widen_with_time(sql):
    widths = sql("""
        select area_key, age_group, year, upper_80 / population as width
        from age_group_summary where scenario = 'forecast' and year in (2024, 2029, 2049)""")
    widths = widths.pivot(index=["area_key", "age_group"], columns="year", values="width")
    assert len(widths) == 6 * len(sql("select distinct area_key from population_summary"))
    assert (widths[2024] == 1).all()
    assert (widths[2024] < widths[2029]).all()
    assert (widths[2029] < widths[2049]).all()


def test_the_backtest_of_a_group_agrees_with_its_five_year_groups(sql):
    rows = sql("""
        select groups.projected, groups.actual, groups.is_within_80,
            sum(fives.projected) as fives_projected, sum(fives.actual) as fives_actual
        from backtest_errors as groups
        inner join backtest_errors as fives using (method, launch_year, area_key, year)
        where groups.age_group = '65+' and fives.measure = 'age_group' and fives.age_from >= 65
        group by launch_year, area_key, year, groups.projected, groups.actual, groups.is_within_80
    """)
    assert len(rows) > 20
    assert rows["is_within_80"].notna().all()
    assert list(rows["projected"]) == approx(list(rows["fives_projected"]))
    assert list(rows["actual"]) == approx(list(rows["fives_actual"]))

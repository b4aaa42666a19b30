"""The sample's households, derived counts and plan, each worked out again from public tables."""

import pandas as pd
from pytest import approx
from staging import Staged

from cohortcast.paths import project_dir
from cohortcast.sample import housing


def test_the_counts_are_published_as_given(sql, sample_dir):
    [path] = sample_dir.glob("*_households.csv")
    given = pd.read_csv(path).sort_values(["county_fips", "date"])
    found = sql("from household_history where geo_level = 'county' order by geoid, year")
    for column in ("households", "housing_units"):
        assert found[column].tolist() == given[column].tolist()


def test_households_are_scored_beside_two_simple_methods(sql):
    scores = sql("""select method, median_absolute_percent_error as miss from backtest_accuracy
        where measure = 'households' and geo_level = 'county' and size_class = 'all'
            and launch_year = 2010""").set_index("method")["miss"]
    assert set(scores.index) == {"forecast", "baseline", "constant_size", "no_change"}
    assert scores["forecast"] < scores["no_change"]


def test_group_quarters_are_those_of_their_own_table(sql):
    gaps = sql("""select group_quarters_population - coalesce(sum(population), 0) as gap
        from household_projection
        left join group_quarters_projection using (scenario, area_key, year)
        group by scenario, area_key, year, group_quarters_population""").gap
    assert gaps.abs().max() < 1e-6


def test_a_derived_count_is_its_rates_on_the_projection(sql):
    expected = sql("""select scenario,
            sum(population * case age when 5 then 0.8 when 18 then 0.3 else 0.9 end) as pupils
        from population_projection where year = 2040 and age between 5 and 18
        group by all order by all""")
    found = sql("""select value from derived_projection
        where measure = 'sample_school_enrolment' and area_key = 'state:90' and year = 2040
        order by scenario""")
    assert found.value.tolist() == approx(expected.pupils.tolist())


def test_the_plan_adds_its_homes_at_the_countys_occupancy_and_size(sql):
    place = sql("""select year, population from place_projection
        where share_method = 'housing_unit' and scenario = 'forecast'""").set_index("year")
    county = sql("""select year, (1 - vacancy_rate) * persons_per_household as per_unit
        from household_projection where area_key = 'county:90001' and scenario = 'forecast'""")
    added = housing.UNITS_A_YEAR * county[county.year.isin(housing.PLAN_YEARS)].per_unit.sum()
    assert place.population[2049] == approx(place.population[2024] + added)


def test_the_examples_are_read():
    files = Staged(project_dir() / "examples" / "households").everything()
    assert {layout: len(rows) for layout, rows in files.items()} == {
        "own_assumptions": 3,
        "own_derived_rates": 12,
        "own_planned_housing": 2,
    }

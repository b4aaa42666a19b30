"""Households, group quarters, derived measures and planned housing on the page."""

import pytest
from report_reader import as_rounded, numbers


@pytest.fixture
def of_state(reader, sql, county):
    """Opens the state's page, and gives its forecast's rows of any table."""
    reader.visit(f"state/{county[:2]}")
    return lambda table: sql(
        f"from {table} where (scenario, geo_level) = ('forecast', 'state') order by year"
    )


def test_households_and_the_homes_that_they_need(reader, of_state):
    years = of_state("household_projection")
    launch, end = years.iloc[0], years.iloc[-1]
    assert numbers(" ".join(reader.table("the homes that they need")[f"{end.year}*"][:4])) == [
        *map(as_rounded, (end.households, end.lower_80, end.upper_80)),
        round(end.persons_per_household, 2),
        as_rounded(end.housing_units_needed),
    ]
    added = end.housing_units_needed - launch.housing_units_needed
    assert numbers(reader.text("#households p"))[-2] == pytest.approx(added, abs=500)

    oldest = of_state("households_by_age").query("age_from == 85").households
    assert numbers(" ".join(reader.table("age of the householder")["85 and over"][:2])) == [
        as_rounded(oldest.iloc[0]),
        as_rounded(oldest.iloc[-1]),
    ]


def test_it_says_how_far_ahead_each_range_was_tested(reader, of_state, sql):
    tested = sql("from seeds.part_intervals").set_index("part").longest_horizon
    assert (
        f"reach {tested['children']} years ahead for age groups "
        f"and {tested['households']} years ahead for households."
    ) in reader.text("#ranges")


def test_the_map_of_households(reader, of_state, sql):
    counties = sql("""
        from household_projection where (scenario, geo_level) = ('forecast', 'county')
        qualify year = max(year) over ()
    """)
    reader.page.get_by_label("Households", exact=True).check()
    for row in counties.itertuples():
        label = reader.page.locator(f"#map a[href$='{row.geoid}']").get_attribute("aria-label")
        assert numbers(label) == [as_rounded(row.households)]


def test_group_quarters_and_a_derived_measure(reader, of_state):
    nursing = of_state("group_quarters_projection").query("type == 'nursing'").population
    assert numbers(" ".join(reader.table("People in group quarters")["Nursing homes"][:2])) == [
        as_rounded(nursing.iloc[0]),
        as_rounded(nursing.iloc[-1]),
    ]
    workers = (
        of_state("derived_projection").query("measure == 'sample_labour_force'").set_index("year")
    )
    assert reader.lines("derived")["Sample labour force"] == pytest.approx(
        dict(100 * workers.value / workers.value.iloc[0]), abs=0.01
    )
    assert numbers(reader.table("Derived measures")["Sample labour force"][0]) == [
        as_rounded(workers.value.iloc[0])
    ]


def test_the_household_backtest(reader, of_state, sql):
    scores = sql("""
        from backtest_accuracy
        where (measure, geo_level, size_class) = ('households', 'state', 'all')
        qualify (launch_year, horizon) = max((launch_year, horizon)) over ()
    """).set_index("method")
    shown = reader.table("Misses in households")
    for method, name in (
        ("forecast", "Forecast (used here)"),
        ("constant_size", "Constant household size"),
    ):
        miss = scores.median_absolute_percent_error[method]
        assert numbers(shown[name][-1]) == [pytest.approx(miss, abs=0.051)]


def test_planned_housing_stands_beside_a_places_forecast(reader, sql):
    plan = sql("""
        from place_projection where (scenario, share_method) = ('forecast', 'housing_unit')
        qualify place_geoid = min(place_geoid) over ()
    """).set_index("year")
    reader.visit(f"place/{plan.place_geoid.iloc[0]}")
    drawn = reader.lines("outlook")["Planned housing"]
    assert drawn == pytest.approx(dict(plan.population), abs=0.5)
    assert "Planned housing" in reader.table("Where each ends")

"""The figures on the page are the warehouse's."""

import pytest
from report_reader import as_rounded, numbers

LEAD = "scenario = 'forecast'"
AT_END = "year = (select end_year from build_info)"


def whole(frame, key="year", value="population"):
    return pytest.approx(dict(zip(frame[key], frame[value], strict=True)), abs=0.5)


@pytest.fixture
def of_county(reader, sql, county):
    """Opens the county's page, and gives its rows of any table."""
    reader.visit(f"county/{county}")
    return lambda table, where="true": sql(
        f"from {table} where geo_level = 'county' and geoid = '{county}' and {where} order by all"
    )


def test_it_opens_on_the_states_result(reader, sql):
    state = sql(f"from population_summary where {LEAD} and geo_level = 'state' order by year")
    launch, end = state.iloc[0], state.iloc[-1]
    reader.page.locator(".home").click()
    reader.wait_for(f"state/{launch.geoid}")

    assert reader.text(".lead").startswith(f"{launch['name']} is forecast to ")
    assert numbers(reader.text(".lead")) == [
        round(abs(100 * (end.population / launch.population - 1))),
        round(launch.population),
        launch.year,
        as_rounded(end.population),
        end.year,
    ]
    assert numbers(reader.text(".lead + p"))[1:3] == [
        as_rounded(end.lower_80),
        as_rounded(end.upper_80),
    ]


def test_counties_are_ranked_by_growth(reader, sql):
    ranked = sql(f"""
        select name, state_fips, launch_population, population
        from population_summary inner join geographies using (geo_level, geoid, name)
        where {LEAD} and {AT_END} and geo_level = 'county'
        -- The page works out changes from whole people, which matters in a county of 55.
        order by round(population) / round(launch_population) desc
    """)
    reader.visit(f"state/{ranked.state_fips[0]}")

    shown = reader.table("Counties by growth")
    assert list(shown) == list(ranked.name)
    for row in ranked.itertuples():
        assert numbers(" ".join(shown[row.name][:2])) == [
            round(row.launch_population),
            as_rounded(row.population),
        ]


def test_history_forecast_and_ranges(reader, of_county):
    forecast = of_county("population_summary", LEAD)
    assert reader.lines("outlook")["Estimates"] == whole(of_county("population_history"))
    assert reader.lines("outlook")["Forecast"] == whole(forecast)

    by_year = forecast.set_index("year")
    for label, cells in list(reader.table("Selected years").items())[1:]:
        row = by_year.loc[int(label[:4])]
        bounds = [row.population, row.lower_80, row.upper_80, row.lower_95, row.upper_95]
        assert numbers(" ".join([cells[0], *cells[2:]])) == [as_rounded(one) for one in bounds]
        assert label.endswith("*") == row.is_extrapolated


def test_age_groups_match_single_ages(reader, of_county, sql, county):
    ages = sql(f"from population_projection where {LEAD} and {AT_END} and geoid = '{county}'")
    shown = reader.table("Age groups")
    groups = {"Under 5": (0, 4), "5 to 17": (5, 17), "18 to 24": (18, 24), "85 and over": (85, 90)}
    for name, span in groups.items():
        assert numbers(shown[name][1]) == [
            as_rounded(ages.population[ages.age.between(*span)].sum())
        ]


def test_race(reader, of_county):
    hispanic = of_county("population_by_age_group", f"{LEAD} and race = 'hispanic'")
    assert reader.lines("race")["Hispanic"] == whole(
        hispanic.groupby("year", as_index=False).population.sum()
    )


def test_components(reader, of_county):
    years = of_county("components_of_change", LEAD)
    shown = reader.table("From 20")
    assert numbers(shown["Births"][0]) == [as_rounded(years.births.sum())]
    assert numbers(shown["Deaths"][0]) == [as_rounded(-years.deaths.sum())]
    assert numbers(shown["Net moves from abroad"][0]) == [
        as_rounded(years.international_migration.sum())
    ]


def test_scenarios_and_models(reader, of_county):
    scenarios = reader.table("Scenarios in")
    for row in of_county("population_summary", AT_END).itertuples():
        name = row.scenario.replace("_", " ").capitalize()
        assert numbers(scenarios[name][0]) == [as_rounded(row.population)]
    assert "not probabilities" in reader.text("#scenarios figure")

    models = reader.table("Where each ends")
    summary = of_county("model_summary").set_index("model")
    assert len(models) == len(summary)
    assert numbers(" ".join(models["ARIMA with drift"][:2])) == [
        as_rounded(summary.end_population["arima_drift"]),
        round(100 * summary.annual_growth_rate["arima_drift"], 1),
    ]
    assert "not a probability" in models["Cohort-component"][2]


def test_a_countys_origins(reader, of_county, sql, county):
    origins = sql(f"""
        from migration_flows
        where geoid = '{county}' and direction = 'in' and partner_kind = 'county'
        qualify year = max(year) over () order by people desc, origin limit 10
    """)
    saved = [(row["partner"], int(row["people"])) for row in reader.csv("flows")]
    assert saved == list(zip(origins.origin, origins.people, strict=True))


def test_moves_inside_a_metro_are_not_its_origins(reader, sql):
    counties = sql("from geographies where metro_geoid is not null order by launch_population desc")
    inside = counties.geoid[counties.metro_geoid == counties.metro_geoid[0]]
    flows = sql("from migration_flows where direction = 'in' qualify year = max(year) over ()")
    named = flows[flows.geoid.isin(inside) & (flows.partner_kind == "county")]
    assert named.origin.isin(inside).any()
    expected = named[~named.origin.isin(inside)].groupby("origin").people.sum().nlargest(10)

    reader.visit(f"metro/{counties.metro_geoid[0]}")
    assert [int(row["people"]) for row in reader.csv("flows")] == list(expected)


def test_errors_are_those_of_counties_of_its_size(reader, of_county, sql):
    scores = sql(f"""
        from backtest_accuracy
        where (method, measure, geo_level, horizon) = ('forecast', 'total', 'county', 10)
            and size_class = '{of_county("geographies").size_class[0]}'
    """)
    assert len(scores)
    for row in scores.itertuples():
        miss = f"{row.median_absolute_percent_error:.1f}% when started in {row.launch_year}"
        assert miss in reader.text("#accuracy p")


@pytest.mark.parametrize("tier", ["HIGH", "MODERATE", "LOWER"])
def test_a_place_of_each_tier(reader, sql, tier):
    place = sql(f"from places where tier = '{tier}' and status = 'projected' order by all").iloc[0]
    years = sql(f"""
        from place_projection
        where {LEAD} and share_method = 'damped' and place_geoid = '{place.place_geoid}'
    """)
    reader.visit(f"place/{place.place_geoid}")

    assert reader.lines("outlook")["Forecast"] == whole(years)
    assert f"{tier.title()} tier" in reader.text("#outlook")
    assert ("ages" in reader.sections()) == (tier != "LOWER")


def test_a_countys_places_with_their_tiers(reader, of_county, sql, county):
    places = sql(f"""
        from places where status = 'projected' and county_geoids like '%{county}%'
        order by population desc
    """)
    shown = reader.table("Cities and towns by size").values()
    assert [(cells[0], *numbers(cells[1])) for cells in shown] == [
        (place.tier.title(), round(place.population)) for place in places.itertuples()
    ]


def test_a_place_too_small_says_so(reader, sql):
    reader.visit(f"""place/{sql("from places where status = 'too_small'").place_geoid[0]}""")
    assert "not projected, because it is too small" in reader.text()


def test_a_warning_stands_by_the_result(reader, sql):
    warning = sql(f"""
        from quality_checks
        where (severity, geo_level) = ('warning', 'county') and coalesce({LEAD}, true)
    """).iloc[0]
    reader.visit(f"county/{warning.geoid}")
    assert warning.cause in reader.text("#outlook .warnings")


@pytest.mark.parametrize(
    ("value", "in_table", "in_words"),
    [
        (48, "48", "48"),
        (664, "660", "660"),
        (12_345, "12,300", "12,300"),
        (999_600, "1,000,000", "1.00\u00a0million"),
        (11_046_024, "11,000,000", "11.0\u00a0million"),
        (-1_234, "\u22121,230", "\u22121,230"),
        (-0.2, "0", "0"),
    ],
)
def test_rounding(reader, value, in_table, in_words):
    script = "value => import('format').then(to => [to.people(value), to.spoken(value)])"
    assert reader.page.evaluate(script, value) == [in_table, in_words]

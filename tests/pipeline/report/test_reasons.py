"""Why an area changes, and how sure the forecast is of it."""

import pytest
from report_reader import as_rounded, numbers

BOUNDS = {"lower_95": 500, "lower_80": 800, "upper_80": 1250, "upper_95": 2000}


@pytest.mark.parametrize("level", ["county", "region", "state"])
def test_the_reasons_are_the_drivers_and_add_up_to_the_change(reader, sql, level):
    area = sql(f"from geographies where geo_level = '{level}' order by all").iloc[0]
    counties = {
        "county": f"geoid = '{area.geoid}'",
        "region": f"('{area.geoid}', geoid) in (select geoid, county_geoid from region_counties)",
        "state": "true",
    }[level]
    moves = sql(f"from forecast_drivers where {counties}").groupby("driver").people.sum()
    reader.visit(f"{level}/{area.geoid}")

    shown = {name: numbers(cells[0])[0] for name, cells in reader.table("What adds people").items()}
    assert shown["Its past"] == as_rounded(moves["domestic_long_run"])
    assert shown["Its size"] == as_rounded(moves["relative_size"])
    assert shown["Immigration"] == as_rounded(moves.filter(like="international").sum())
    whole = shown.pop("The whole change")
    assert sum(shown.values()) == pytest.approx(whole, abs=0.01 * area.launch_population)
    assert reader.text("#why h2") == ("Why it grows" if whole > 0 else "Why it shrinks")
    assert not [name for name in shown if name.islower()], "a driver has no words of its own"


def test_a_countys_assumed_moves(reader, sql, county):
    first = sql(f"""
        from assumption_paths where (scenario, geoid) = ('forecast', '{county}') order by year
    """).iloc[0]
    reader.visit(f"county/{county}")
    shown = reader.table("What is assumed")
    assert numbers(shown["Net moves from abroad, per 1,000 people"][0]) == [
        pytest.approx(1000 * first.international_rate, abs=0.06)
    ]
    assert numbers(shown[f"Birth rates, against {first.year - 1}"][0]) == [
        pytest.approx(100 * (first.fertility_factor - 1), abs=0.06)
    ]


@pytest.mark.parametrize(
    ("today", "chance", "words"),
    [
        (1000, 0.5, "about 50%"),
        (800, 0.9, "about 90%"),
        (500, 0.975, "over 95%"),
        (1250, 0.1, "about 10%"),
        (2000, 0.025, "under 5%"),
        # Halfway to the bound in logs, the odds are the square root of 9 to 1.
        (1000 * 0.8**0.5, 0.75, "about 75%"),
        (0, None, "\u2013"),
    ],
)
def test_the_chance_of_growth_agrees_with_the_ranges(reader, today, chance, words):
    script = """async ([today, bounds]) => {
        const { chanceAbove, chanceText } = await import("chance");
        const chance = chanceAbove(today, 1000, bounds);
        return [chance, chanceText(chance)];
    }"""
    assert reader.page.evaluate(script, [today, BOUNDS]) == [pytest.approx(chance), words]


def test_each_age_group_has_a_fan_and_a_range_in_the_chosen_year(reader, sql, county):
    groups = sql(f"""
        from age_group_summary
        where (scenario, geo_level, geoid) = ('forecast', 'county', '{county}')
    """)
    reader.visit(f"county/{county}")
    for key in ("End", "ArrowLeft"):
        reader.page.get_by_role("slider", name="Chances for").press(key)
    year = groups.year.max() - 1
    assert f"more people in {year} than in {groups.year.min()} is" in reader.text("#ranges .answer")

    pupils = groups[groups.age_group == "5-17"].set_index("year")
    shown = {name.rstrip("*"): cells for name, cells in reader.table("Ranges and chances").items()}
    assert numbers(" ".join(shown["5 to 17"][1:3])) == [
        as_rounded(pupils[column][year]) for column in ("population", "lower_80", "upper_80")
    ]
    assert reader.lines("ranges")["5 to 17"] == pytest.approx(dict(pupils.population), abs=0.5)
    bands = reader.page.locator("#ranges .chart").evaluate(
        "chart => chart.data.filter(trace => trace.name === '80% range').length"
    )
    assert bands == groups.age_group.nunique()

"""The map shows the warehouse's figures, and can be read by keyboard and without colour."""

import struct

import pytest
from report_reader import numbers

MAP = "#map .counties a"


@pytest.fixture
def counties(reader, sql, county):
    """Opens the state's map as it first is, and gives its counties' yearly figures."""
    reader.visit(f"state/{county[:2]}")
    reader.page.get_by_label("Growth", exact=True).check()
    reader.page.get_by_role("slider", name="Map of").press("End")
    return sql("""
        select
            *, population / first(population) over (partition by geoid order by year) - 1 as growth
        from population_summary where (scenario, geo_level) = ('forecast', 'county')
    """)


def shown(reader):
    """Each county's figure, whether it is hatched, and the lightness of its colour."""
    links = reader.page.eval_on_selector_all(
        MAP,
        "all => all.map(a => [a.ariaLabel, ...[...a.children].map(c => c.getAttribute('fill'))])",
    )
    return {
        label.split(": ")[0]: (numbers(label.split(": ")[1])[0], bool(hatching), lightness(fill))
        for label, _, fill, *hatching in links
    }


def lightness(fill):
    red, green, blue = bytes.fromhex(fill[1:])
    return 0.21 * red + 0.72 * green + 0.07 * blue


def test_growth_is_shown_and_every_loss_is_hatched(reader, counties):
    end = counties[(counties.year == counties.year.max()) & (counties.population > 1000)]
    drawn = shown(reader)
    assert len(drawn) == counties.geoid.nunique()
    assert {row.growth < 0 for row in end.itertuples()} == {True, False}
    for row in end.itertuples():
        assert drawn[row.name][:2] == (pytest.approx(100 * row.growth, abs=0.1), row.growth < 0)


def test_the_old_in_a_chosen_year_and_darker_is_more(reader, counties):
    reader.page.get_by_label("Aged 65 and over", exact=True).check()
    for key in ("Home", "ArrowRight"):
        reader.page.get_by_role("slider", name="Map of").press(key)
    year = counties.year.min() + 1
    assert reader.text("#map figcaption").endswith(f"65 and over in {year}")

    drawn = shown(reader)
    for row in counties[(counties.year == year) & (counties.population > 1000)].itertuples():
        assert drawn[row.name][0] == pytest.approx(100 * row.age_65_plus / row.population, abs=0.1)
    shades = [shade for *_, shade in sorted(drawn.values())]
    assert shades == sorted(shades, reverse=True)
    assert len(set(shades)) > 2
    assert {row["year"] for row in reader.csv("map")} == {str(year)}


def test_a_click_opens_the_county(reader, counties, county):
    reader.page.locator(f"{MAP}[href='#county/{county}']").click()
    reader.wait_for(f"county/{county}")
    assert reader.text("h1") == counties.name[counties.geoid == county].iloc[0]


def test_the_keyboard_reaches_every_county_and_arrows_follow_the_compass(reader, counties, sql):
    points = sql("from geographies where geo_level = 'county'").set_index("name")
    keyboard = reader.page.keyboard
    reader.page.mouse.move(0, 0)

    def press(key):
        keyboard.press(key)
        return reader.text("#map .readout").split(": ")[0]

    reader.page.get_by_role("slider", name="Map of").focus()
    start = press("Tab")
    assert {press("s") for _ in points.index} == set(points.index)
    south, west = press("ArrowDown"), press("ArrowLeft")
    assert points.latitude[south] < points.latitude[start]
    assert points.longitude[west] < points.longitude[south]
    keyboard.press("Enter")
    reader.wait_for(f"county/{points.geoid[west]}")


def test_a_map_saves_as_png(reader, counties):
    _, content = reader.save(reader.page.locator("#map button:text-is('PNG')"))
    assert struct.unpack(">I", content[16:20]) == (2000,)
    # Its title and notes alone take less.
    assert len(content) > 150_000


def test_a_region_has_a_page_with_its_own_counties(reader, sql, county):
    members = sql("from region_counties qualify geoid = min(geoid) over ()")
    reader.visit(f"state/{county[:2]}")
    reader.page.locator("#counties").get_by_role("link", name=members.name[0]).click()
    reader.wait_for(f"region/{members.geoid[0]}")
    assert set(shown(reader)) == set(reader.table("Counties by growth")) == set(members.county_name)


def test_far_states_get_panels_and_the_date_line_splits_none(reader):
    """Each state is one square of two degrees. The last has an island across the 180th meridian."""
    script = """async states => {
        const { arrange, boxOf, panelsOf, shapeOf } = await import("map/projection");
        const square = ([x, y]) => [[[x, y], [x + 2, y], [x + 2, y + 2], [x, y + 2], [x, y]]];
        const shapes = states.map((corners, state) => ({ state, ...shapeOf({
            geojson: JSON.stringify({ type: "MultiPolygon", coordinates: corners.map(square) }),
        }) }));
        return arrange(panelsOf(shapes), 800, 500).panels.map(({ shapes, place }) => {
            const { width, height } = boxOf(shapes.flatMap((shape) => shape.frame).map(place));
            return [shapes.map((shape) => shape.state), width / height];
        });
    }"""
    states = [[[-100, 39]], [[-94, 39]], [[-97, 39]], [[-158, 19]], [[-179, 59], [177, 59]]]
    panels = reader.page.evaluate(script, states)
    assert [sorted(members) for members, _ in panels] == [[0, 1, 2], [3], [4]]
    # Six degrees of longitude at 60 north are as long as three of latitude.
    assert panels[2][1] == pytest.approx(3 / 2, rel=0.05)

"""By keyboard, on a phone, on paper, in a mail preview; and saving charts."""

import struct

import pytest
from report_reader import PHONE, WIDE, as_rounded, numbers, reading

from cohortcast.warehouse.reading import SAMPLE_WARNING

PRINTED_WIDTH = 680
LEGENDS_OVER_THE_DATA = """[...document.querySelectorAll('.js-plotly-plot')].filter(chart => {
    const box = selector => chart.querySelector(selector)?.getBoundingClientRect();
    return box('.legend')?.bottom > box('.nsewdrag').top + 1;
}).map(chart => chart.ariaLabel)"""


def test_search_by_keyboard_then_back(reader, sql, county):
    name = sql(f"from geographies where geoid = '{county}' and geo_level = 'county'").name[0]
    reader.visit(f"state/{county[:2]}")
    keyboard = reader.page.keyboard

    keyboard.press("/")
    keyboard.type(name.upper()[:-2])
    keyboard.press("ArrowDown")
    keyboard.press("ArrowUp")
    assert reader.text("#matches [aria-selected=true]").startswith(name)
    keyboard.press("Enter")
    reader.wait_for(f"county/{county}")
    assert reader.text("h1") == name

    keyboard.press("Tab")
    assert reader.page.evaluate("document.activeElement.closest('section').id") == "outlook"
    reader.page.go_back()
    reader.wait_for(f"state/{county[:2]}")


def test_what_is_not_there_is_said(reader):
    reader.page.locator("#search").fill("Atlantis")
    assert reader.text("#matches") == "No area in this report has that name."
    reader.visit("county/00000")
    assert reader.text("h1") == "This report has no such area"


def test_arrow_keys_move_the_pyramid(reader, sql, county):
    reader.visit(f"county/{county}")
    for key in ("Home", "ArrowRight"):
        reader.page.get_by_role("slider", name="Year").press(key)

    launch = sql("from build_info").launch_year[0]
    for year, name in ((launch + 1, f"Male, {launch + 1}"), (launch, str(launch))):
        men = sql(f"""
            select sum(population) as people from population_projection
            where (scenario, geoid, year, sex) = ('forecast', '{county}', {year}, 'Male')
            group by age // 5 order by age // 5
        """).people
        assert [-x for x in reader.lines("ages")[name]] == pytest.approx(list(men), abs=0.5)
    assert f"{launch + 1} against {launch}" in reader.text("#ages figcaption")


def test_a_ranking_sorts_by_keyboard(reader, county):
    reader.visit(f"state/{county[:2]}")
    reader.page.get_by_role("button", name="County", exact=True).press("Enter")
    names = list(reader.table("Counties by growth"))
    assert names == sorted(names)


def test_every_chart_saves_its_data_marked_as_made_up(reader, county):
    reader.visit(f"county/{county}")
    assert reader.text(".sample") == SAMPLE_WARNING
    figures = reader.page.locator("figure").all()
    assert len(figures) >= 10
    for figure in figures:
        assert "MADE-UP SAMPLE" in figure.locator(".chart").text_content()
        name, content = reader.save(figure.locator("button:text-is('CSV')"))
        assert name.startswith("made-up-")
        assert name.endswith(".csv")
        assert content.decode().splitlines()[1].endswith(f'"{SAMPLE_WARNING}"')


def test_a_chart_saves_as_png(reader, county):
    reader.visit(f"county/{county}")
    name, content = reader.save(reader.page.locator("#outlook button:text-is('PNG')"))
    assert name.endswith(".png")
    assert content.startswith(b"\x89PNG")
    assert struct.unpack(">I", content[16:20]) == (2000,)
    # A blank picture of this size takes a third as much.
    assert len(content) > 100_000


def test_a_link_opens_a_section_on_a_phone_and_it_prints(browser, report, county):
    with reading(browser, report, PHONE, f"county/{county}/ages") as reader:
        assert 0 < reader.page.locator("#ages").bounding_box()["y"] < 150
        assert reader.fits_its_width()

        reader.page.evaluate("""addEventListener('beforeprint', () => {
            window.printedWidth = document.querySelector('.chart svg').getAttribute('width')
        })""")
        assert reader.page.pdf().startswith(b"%PDF")
        assert reader.page.evaluate("Number(printedWidth)") == PRINTED_WIDTH
        assert reader.fits_its_width()

        reader.page.set_viewport_size(WIDE)
        reader.page.wait_for_function("document.querySelector('.chart').layout?.width > 800")
        assert reader.page.evaluate(LEGENDS_OVER_THE_DATA) == []


def test_without_scripts_it_shows_the_results(browser, report, sql):
    state = sql("""
        from population_summary where scenario = 'forecast' and geo_level = 'state' order by year
    """)
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(report.as_uri())
        assert page.locator(".sample").inner_text() == SAMPLE_WARNING
        assert numbers(page.locator("tbody tr").first.inner_text())[:2] == [
            round(state.population.iloc[0]),
            as_rounded(state.population.iloc[-1]),
        ]

"""The report of real builds."""

import pytest
from report_reader import PHONE, chromium, reading

from cohortcast.report import write_report


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def report_of(real_build, tmp_path):
    def report(*flags):
        write_report(real_build(*flags), tmp_path / "report.html")
        return tmp_path / "report.html"

    return report


def test_north_dakota_shows_the_published_figures(browser, report_of):
    with reading(browser, report_of("--state", "ND"), PHONE) as reader:
        assert "from 796,568 people in 2024" in reader.text(".lead")
        assert reader.fits_its_width()
        assert "race" not in reader.sections()
        reader.page.get_by_role("button", name="Show all 53").click()
        assert len(reader.table("Counties by growth")) == 53

        reader.visit("county/38017")
        assert "9,556 people moving in" in reader.text("#flows")
        assert "9,138 moving out" in reader.text("#flows")
        assert "No file gives race" in reader.text("#notes")
        reader.page.get_by_role("link", name="Fargo", exact=True).click()
        reader.wait_for("place/3825700")
        assert "from 136,285 people in 2024" in reader.text(".lead")


def test_north_carolina_has_its_map_and_its_demographers_projection(browser, report_of, shared):
    more = shared / "more"
    theirs = more / "other_layouts" / "nc_county_totals_2020_2029.xls"
    flags = ("--state", "NC,AK,CT", "--scenario", "forecast", "--no-backtest")
    report = report_of(*flags, "--data", more / "maps", "--compare", theirs)
    with reading(browser, report, address="state/37") as reader:
        assert reader.page.locator("#map .counties a").count() == 100
        assert reader.lines("outlook")[theirs.stem][2029] == 11_716_353
        assert reader.page.locator("#others").get_by_role("button", name="Show all 100").count()

        # The boundaries are of 2018: before one Alaskan split, and Connecticut's planning regions.
        reader.visit("state/02")
        assert reader.page.locator("#map .counties a").count() == 28
        assert "Chugach Census Area, AK, Copper River Census Area, AK." in reader.text("#map")
        reader.visit("state/09")
        assert reader.page.locator("#map .note a").count() == 9


def test_metros_without_their_states(browser, report_of):
    with reading(browser, report_of("--metro", "12060,22020")) as reader:
        assert f"from {6_411_149 + 267_793:,} people in 2024" in reader.text(".lead")
        reader.visit("metro/12060")
        assert "from 6,411,149 people in 2024" in reader.text(".lead")
        assert len(reader.table("Counties by growth")) == 29


def test_two_states(browser, report_of):
    with reading(browser, report_of("--state", "NC,GA")) as reader:
        states = reader.table("States by growth")
        assert states["North Carolina"][0] == "11,046,024"
        assert states["Georgia"][0] == "11,180,878"
        reader.visit("state/37")
        assert reader.lines("race")["Hispanic"][2024] == 1_327_268


def test_texas_can_be_mailed_and_its_smallest_county_reads_well(browser, report_of, shared):
    more = shared / "more"
    report = report_of("--state", "TX", "--data", more / "maps", "--data", more / "housing")
    assert report.stat().st_size < 15_000_000
    with reading(browser, report, address="county/48301") as reader:
        reader.wait_for("county/48301")
        assert reader.text("h1") == "Loving County"
        assert "Read with care" in reader.text("#outlook")


def test_all_states_still_open(browser, nation_warehouse, tmp_path, caplog):
    write_report(nation_warehouse, tmp_path / "report.html")
    with reading(browser, tmp_path / "report.html") as reader:
        assert "too large for most mail" in caplog.text
        reader.page.locator("#search").fill("fargo nd city")
        reader.page.keyboard.press("Enter")
        reader.wait_for("place/3825700")
        assert "from 136,285 people in 2024" in reader.text(".lead")

"""Builds unlike the sample's, made by changing a copy of it; and writing the file."""

import shutil

import pytest
from report_reader import PHONE, numbers, reading

from cohortcast.errors import CohortcastError
from cohortcast.report import write_report
from cohortcast.warehouse.reading import attach, sql_text

AWKWARD_NAMES = ["</script><b>x", "=1+1", "O'Fallon", 'Doña "Ana", <!--']
OPTIONAL_TABLES = "backtest_%", "place%", "migration_flows", "model_%", "household%", "derived%"
# What version 0.1 did not write, of what the report reads.
LATER_TABLES = (
    *("age_group_summary", "assumption_overrides", "assumption_paths", "derived_projection"),
    *("forecast_drivers", "group_quarters_projection", "household_history", "household_projection"),
    *("households_by_age", "other_projections", "projection_changes", "region_counties"),
    "user_inputs",
)


@pytest.fixture
def changed(warehouse, tmp_path):
    """`changed(statements)` is the report of the sample after those statements."""

    def report(statements):
        copy = shutil.copy(warehouse, tmp_path / "changed.duckdb")
        with attach(copy, read_only=False) as connection:
            connection.execute(";".join(statements))
        write_report(copy, tmp_path / "changed.html")
        return tmp_path / "changed.html"

    return report


def tables(sql, where):
    return sql(f"""
        select distinct table_name from duckdb_columns()
        where database_name = 'warehouse' and schema_name = 'main' and ({where})
            and table_name in (select table_name from duckdb_tables())
    """).table_name


def test_awkward_names_stay_text(browser, changed, sql, county):
    codes = sql("from places where status = 'projected' order by population desc").place_geoid
    names = dict(zip(codes, AWKWARD_NAMES, strict=False))
    markup = sql_text(AWKWARD_NAMES[0])
    report = changed(
        [
            *(
                f"update places set name = {sql_text(name)} where place_geoid = '{code}'"
                for code, name in names.items()
            ),
            f"update geographies set name = {markup} where geoid = '{county}'",
            f"update migration_flows set partner_name = {markup}",
            f"update scenarios set description = {markup}",
        ]
    )
    with reading(browser, report) as reader:
        assert set(reader.table("Cities and towns by size")) >= set(AWKWARD_NAMES)
        saved = {row["geoid"]: row["name"] for row in reader.csv("places")}
        assert [saved[code] for code in names] == [
            "</script><b>x",
            "'=1+1",
            "O'Fallon",
            'Doña "Ana", <!--',
        ]
        for typed, name in zip(["script", "=1+1", "ofallon", "dona"], AWKWARD_NAMES, strict=True):
            reader.page.locator("#search").fill(typed)
            assert name in reader.text("#matches")

        reader.visit(f"county/{county}")
        assert reader.text("h1") == AWKWARD_NAMES[0]
        assert AWKWARD_NAMES[0] in reader.page.locator("#flows .chart").first.text_content()
        assert AWKWARD_NAMES[0] in reader.text("#scenarios table")
        assert reader.page.locator("b:text-matches('^x')").count() == 0
        _, picture = reader.save(reader.page.locator("#flows button:text-is('PNG')").first)
        assert picture.startswith(b"\x89PNG")


def test_one_scenario_and_nothing_optional(browser, changed, sql, county):
    optional = " or ".join(f"table_name like '{pattern}'" for pattern in OPTIONAL_TABLES)
    report = changed(
        [
            *(f"delete from {table}" for table in tables(sql, optional)),
            *(
                f"delete from {table} where scenario != 'high_growth'"
                for table in tables(sql, "column_name = 'scenario'")
            ),
            "update population_by_age_group set race = 'all'",
            "delete from user_inputs",
            "delete from group_quarters_projection",
            "update build_info set lead_scenario = 'high_growth', is_sample = false",
        ]
    )
    with reading(browser, report, address=f"county/{county}") as reader:
        reader.wait_for(f"county/{county}")
        assert reader.sections() == ["outlook", "ages", "components", "accuracy", "notes"]
        assert reader.text(".lead").endswith("in the high growth scenario.")
        assert "80%" not in reader.text()
        assert "no backtests" in reader.text("#accuracy")
        assert "made-up" not in reader.page.locator("body").inner_text().lower()
        assert "U.S. Census Bureau" in reader.text("#notes")


def test_a_users_own_inputs_and_other_projections(browser, changed, sql, county):
    """One source is 1% under ours in the largest county, and 20% under in the others."""
    region = sql("from region_counties order by all").geoid[0]
    formula, markup = (sql_text(name) for name in AWKWARD_NAMES[1::-1])
    end = sql("from build_info").end_year[0]
    report = changed(
        [
            f"""insert into other_projections by name
                select source, geo_level, geoid, year, area_key,
                    population / if(geoid = '{county}', 1.01, 1.2) as population
                from population_summary, unnest([{formula}, {markup}]) as sources(source)
                where scenario = 'forecast' and year in (2030, {end}, {end} - 1)""",
            f"""insert into projection_changes by name
                select {formula} as source, 'county' as geo_level, '{county}' as geoid,
                    {end} as year, 2024 as launch_year, 50 as difference,
                    70 as from_launch_population, 5 as from_births, -10 as from_deaths,
                    -18 as from_domestic_migration, 3 as from_international_migration,
                    0 as from_adjustment""",
            f"update geographies set name = {formula} where geoid = '{region}'",
            f"update derived_projection set measure = {markup} where measure like '%labour%'",
            f"update population_summary set has_user_inputs = geoid = '{county}'",
            "update household_projection set has_user_rates = geo_level = 'state'",
            f"""update assumption_paths set migration_source = '=a.csv, row 2'
                where geoid = '{county}'""",
            f"""insert into user_inputs (file_name, row_number, understood, status, why) values
                ('=a.csv', 2, {markup}, 'applied', null),
                ('b.csv', 9, 'Late', 'not_applied', 'too late')""",
            f"""insert into quality_checks (check_name, severity, geo_level, geoid, cause)
                values ('model_not_fitted', 'warning', 'county', '{county}', 'No arima.')""",
            """insert into source_files (file_name, status, note)
                values ('co-est2025', 'newer_not_downloaded', 'Vintage 2025 could not be had.')""",
        ]
    )
    with reading(browser, report, PHONE, f"county/{county}") as reader:
        reader.wait_for(f"county/{county}")
        assert reader.fits_its_width()
        lines = reader.lines("outlook")
        assert lines["=1+1"][2030] == pytest.approx(lines["Forecast"][2030] / 1.01, abs=1)
        assert AWKWARD_NAMES[0] in reader.page.locator("#outlook .chart").text_content()
        assert "'=1+1" in {row["series"] for row in reader.csv("outlook")}
        assert "which is 1.0% higher" in reader.text("#others")
        assert (
            "+70 was already there in 2024, \u22125 comes from births and deaths, and \u221215 from"
        ) in reader.text("#others")

        assert "track record is not theirs" in reader.text("#outlook")
        assert f"{AWKWARD_NAMES[0]} (=a.csv, row 2)." in reader.text("#why")
        assert "inputs change the households" in reader.text("#households")
        assert "No arima." in reader.text("#notes")
        assert "No arima." not in reader.text("#outlook")
        assert "1 was not applied" in reader.text("#inputs")
        assert "Vintage 2025 could not be had." in reader.text("#notes").partition("Sources")[2]
        place = sql(f"from places where status = 'projected' and county_geoids = '{county}'")
        reader.visit(f"place/{place.place_geoid[0]}")
        assert "track record is not theirs" in reader.text("#outlook")

        reader.visit(f"state/{county[:2]}")
        assert "track record is not theirs" not in reader.text("#outlook")
        assert "inputs change the households" in reader.text("#households")
        ranked = list(reader.table("Largest differences from “=1+1”").values())
        assert [numbers(ranked[at][3]) for at in (1, -1)] == [[20], [1]]
        assert {row["source"] for row in reader.csv("others", 1)} == {"'=1+1"}
        assert "'=1+1" in {row["name"] for row in reader.csv("counties", 1)}
        reader.visit(f"region/{region}")
        assert reader.text("h1") == "=1+1"
        assert AWKWARD_NAMES[0] in reader.table("Derived measures")
        assert reader.page.locator("b:text-matches('^x')").count() == 0


def test_a_warehouse_of_the_first_format_gives_the_sections_that_it_can(browser, changed, county):
    report = changed(
        [
            *(f"drop table {table}" for table in LATER_TABLES),
            *(
                f"alter table geographies drop {name}"
                for name in ("longitude", "latitude", "geojson")
            ),
            "delete from geographies where geo_level = 'region'",
            "alter table population_summary drop has_user_inputs",
            "alter table migration_flows drop is_new_matching",
            "alter table backtest_accuracy drop age_group",
            "update build_info set format_version = 1",
        ]
    )
    with reading(browser, report) as reader:
        reader.wait_for(f"state/{county[:2]}")
        assert reader.sections() == [
            *("outlook", "counties", "places", "ages", "race", "components", "ranges"),
            *("scenarios", "models", "accuracy", "notes"),
        ]
        assert "1975" not in reader.text("#ranges")


def test_with_no_one_area_over_all_it_opens_on_their_sum_and_names_the_unmapped(
    browser, changed, sql
):
    counties = sql("from geographies where geo_level = 'county'")
    statements = [
        "delete from geographies where geo_level = 'state'",
        f"update geographies set geojson = null where geoid = '{counties.geoid[0]}'",
    ]
    with reading(browser, changed(statements)) as reader:
        reader.wait_for("all/areas")
        assert f"the {len(counties)} counties" in reader.text(".lead")
        assert f"from {counties.launch_population.sum():,.0f} people" in reader.text(".lead")
        assert len(reader.table("Counties by growth")) == len(counties)
        assert reader.page.locator("#map .counties a").count() == len(counties) - 1
        assert reader.text("#map").endswith(f"no shape for it: {counties.name[0]}.")


def test_a_warehouse_that_lacks_a_table_leaves_the_old_report(changed, tmp_path):
    (tmp_path / "changed.html").write_text("old")
    with pytest.raises(CohortcastError, match=r"changed\.duckdb.*places.*Build it again"):
        changed(["drop table places"])
    assert (tmp_path / "changed.html").read_text() == "old"


def test_it_writes_over_nothing_but_a_web_page(warehouse):
    with pytest.raises(CohortcastError, match=r"ends in \.html"):
        write_report(warehouse, warehouse)


def test_a_failed_write_leaves_no_litter(warehouse, tmp_path):
    (tmp_path / "taken.html").mkdir()
    with pytest.raises(CohortcastError, match=r"Cannot write .*taken\.html: Is a directory"):
        write_report(warehouse, tmp_path / "taken.html")
    assert [path.name for path in tmp_path.iterdir()] == ["taken.html"]


def test_a_second_report_is_the_same_and_one_too_large_to_mail_says_so(
    warehouse, report, tmp_path, monkeypatch, caplog
):
    monkeypatch.setattr("cohortcast.report.MAILABLE_BYTES", 1_000_000)
    write_report(warehouse, tmp_path / "again.html")
    assert (tmp_path / "again.html").read_bytes() == report.read_bytes()
    assert "too large for most mail" in caplog.text

"""Whole numbers and the workbook for publication, read back with other libraries."""

import shutil

import duckdb
import openpyxl
import pandas as pd
import pytest
from staging import stage
from whole_tables import broken_rules

from cohortcast.cli import main

AWKWARD_NAMES = {
    "sample_valley": "=1+1",
    "sample_plains": "</script>",
    "sample_river_basin": "<r>&</r>",
}
TABLES_OF_FORMAT_1 = """
    arima_diagnostics backtest_accuracy backtest_errors base_population build_info
    components_of_change extrapolated_components fertility_rates geographies gompertz_fits
    gross_migration_rates migration_flows migration_levels migration_rates model_comparison
    model_summary place_backtest_accuracy place_backtest_errors place_county_projection
    place_history place_projection place_projection_by_age places population_by_age_group
    population_history population_projection population_summary quality_checks scenarios
    source_files survival_rates vital_indicators
""".split()  # noqa: SIM905


def export(db, file_format, out, *flags):
    return main(["export", "--db", str(db), "--format", file_format, "--out", str(out), *flags])


def sheets(path, header=3):
    return pd.read_excel(path, None, header=header, dtype={"Code": str}, engine="calamine")


@pytest.fixture(scope="module")
def db(warehouse, tmp_path_factory):
    """The sample with awkward names of regions, and with a user's inputs in one county."""
    path = shutil.copy(warehouse, tmp_path_factory.mktemp("published") / "sample.duckdb")
    with duckdb.connect(path) as connection:
        for table in ("geographies", "population_summary", "region_counties"):
            for geoid, name in AWKWARD_NAMES.items():
                connection.execute(f"update {table} set name = ? where geoid = ?", [name, geoid])
        connection.execute("update population_summary set has_user_inputs = geoid = '90005'")
        connection.execute("update geographies set geojson = repeat('7', 40000) where geoid = '90'")
    return path


@pytest.fixture(scope="module")
def whole(db):
    out = db.with_name("whole")
    assert export(db, "parquet", out, "--whole-numbers", "--scenario", "forecast") == 0
    return out


@pytest.fixture(scope="module")
def publication(db):
    out = db.with_name("publication.xlsx")
    assert export(db, "xlsx", out, "--layout", "publication") == 0
    return out


def test_every_table_that_has_metros_has_regions(sql):
    tables = sql("""
        select table_name from duckdb_columns()
        where schema_name = 'main' and column_name = 'geo_level' and table_name != 'quality_checks'
    """).table_name
    levels = {
        table: set(sql(f"select distinct geo_level from {table}").geo_level) for table in tables
    }
    with_metros = [table for table in tables if "metro" in levels[table]]
    assert {"population_summary", "backtest_errors", "household_projection"} <= set(with_metros)
    assert [table for table in with_metros if "region" not in levels[table]] == []


def test_todays_warehouse_is_read_as_an_earlier_one(warehouse, tmp_path):
    (tmp_path / "before.duckdb").symlink_to(warehouse)
    record = stage(tmp_path, {}).files["before.duckdb"]
    assert (record.status, record.row_count) == ("read", (1 + 12) * 26)


def test_a_shape_too_long_for_a_cell_is_named_and_not_cut(db, tmp_path):
    assert export(db, "xlsx", tmp_path / "a.xlsx", "--table", "geographies") == 0
    shapes = sheets(tmp_path / "a.xlsx", header=1)["geographies"].set_index("area_key").geojson
    assert shapes["state:90"].startswith("(too long") and shapes["county:90001"].endswith("}")


def test_whole_numbers_keep_their_bounds_and_add_up(db, whole):
    assert broken_rules(db, whole, "forecast") == []


def test_the_rules_notice_rounding_to_the_nearest(db, whole, tmp_path, query):
    spoiled = shutil.copytree(whole, tmp_path / "spoiled")
    cells = query(db, "from population_projection where scenario = 'forecast'")
    cells.round().to_parquet(spoiled / "population_projection.parquet")
    assert {"counties", "a county's races", "totals are their cells"} <= set(
        broken_rules(db, spoiled, "forecast")
    )


def test_no_row_is_lost_and_no_count_keeps_a_fraction(whole, sql):
    for path in whole.glob("*.parquet"):
        table = pd.read_parquet(path)
        where = "scenario is null or scenario = 'forecast'" if "scenario" in table else "true"
        assert len(table) == sql(f"select count(*) n from {path.stem} where {where}").n.item()
        for column in {"population", "people", "households", "births", "lower_80"} & set(table):
            assert (table[column].dropna() % 1 == 0).all(), (path.stem, column)


def test_a_county_exported_alone_has_the_same_figures(db, whole, tmp_path):
    flags = ("--whole-numbers", "--area", "90011", "--scenario", "forecast,baseline")
    assert export(db, "csv", tmp_path / "a.csv", "--table", "population_projection", *flags) == 0
    alone = pd.read_csv(tmp_path / "a.csv").query("scenario == 'forecast'").population
    together = pd.read_parquet(whole / "population_projection.parquet").query("geoid == '90011'")
    assert alone.dtype == "int64" and alone.tolist() == together.population.tolist()


def test_the_publications_sheets_add_up_to_its_totals(publication, whole):
    found = {name: page.set_index("Code") for name, page in sheets(publication).items()}
    assert list(found) == ["Totals", "Ranges", "Age groups", "Race", "Households", "Components"]
    years = list(range(2024, 2050))
    totals = found["Totals"][years].sort_index()
    summary = pd.read_parquet(whole / "population_summary.parquet")
    expected = summary.pivot(index="geoid", columns="year", values="population")
    assert (totals.to_numpy() == expected.to_numpy()).all()
    for name in ("Age groups", "Race"):
        assert found[name][years].groupby("Code").sum().equals(totals)
    changes = found["Components"].query("Component == 'Change'")[years[1:]].sort_index()
    assert (changes == totals.diff(axis=1)[years[1:]]).all(axis=None)


def test_each_sheet_is_titled_sourced_frozen_and_ready_to_print(publication):
    for page in openpyxl.load_workbook(publication):
        assert page["A1"].value.startswith("MADE-UP") and page["A3"].value.startswith("Source: ")
        assert page.freeze_panes[1:] == "5" and page.print_title_rows == "$1:$4"
        assert page.print_title_cols and page.page_setup.orientation == "landscape"
        names = {(cell.value, cell.data_type) for cell in page["A"]}
        assert names >= {(name, "s") for name in AWKWARD_NAMES.values()}


def test_both_workbooks_say_beside_a_range_that_inputs_changed_it(db, publication, tmp_path):
    ranges = sheets(publication)["Ranges"]
    assert ranges[ranges.Figure == "Forecast *"].Code.tolist() == ["90005"]
    assert "* Inputs given" in openpyxl.load_workbook(publication)["Ranges"]["A2"].value

    out = tmp_path / "a.xlsx"
    assert export(db, "xlsx", out, "--area", "=1+1", "--scenario", "forecast") == 0
    found = sheets(out, header=1)
    assert set(found["Totals"].dropna(subset="Range").Code) == {"90005"}
    households = found["Households"].set_index(["Code", "Year"]).Range
    assert households["90005"].iloc[-1] == "not tested with your inputs; not tested so far ahead"
    places = found["Places"].dropna(subset="Range")
    assert "Sample Campus city" in set(places[places.Range.str.contains("your inputs")].Place)
    assert set(found["Regions"].Area) == {"=1+1"}
    assert set(found["Totals"].query("Level == 'county'").Code) == set(
        found["Regions"]["County code"].astype(str)
    )


def test_a_place_is_published_when_it_is_asked_for(db, tmp_path, capsys):
    out = tmp_path / "a.xlsx"
    assert export(db, "xlsx", out, "--layout", "publication", "--area", "Sample Campus city") == 0
    assert sheets(out)["Totals"].Area.tolist() == ["Sample Campus city"]
    # Its county is not in the workbook, but the inputs that change the county change it too.
    assert "Forecast *" in set(sheets(out)["Ranges"].Figure)
    note = openpyxl.load_workbook(out)["Ranges"]["A2"].value
    assert "A place's are untested from 2035 on. * Inputs given" in note
    assert "There is no sheet Age groups" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("file_format", "flags", "message"),
    [("csv", (), "give --format xlsx"), ("xlsx", ("--table", "places"), "leave out --table")],
)
def test_the_publication_is_a_workbook_of_its_own(
    db, tmp_path, capsys, file_format, flags, message
):
    assert export(db, file_format, tmp_path / "a.xlsx", "--layout", "publication", *flags) == 1
    assert message in capsys.readouterr().err


def test_a_warehouse_of_format_1_gives_every_export(warehouse, tmp_path, capsys):
    old = shutil.copy(warehouse, tmp_path / "old.duckdb")
    with duckdb.connect(old) as connection:
        for (table,) in connection.sql("show tables").fetchall():
            is_old = table in TABLES_OF_FORMAT_1
            drop = "alter table {} drop if exists area_key" if is_old else "drop table {}"
            connection.execute(drop.format(table))
        connection.execute("""
            delete from intermediate.built_objects where schema_name = 'main'
                and object_name not in (select name from (show tables));
            alter table population_summary drop has_user_inputs;
            alter table vital_indicators drop life_expectancy;
            update build_info set format_version = 1;
        """)
    flags = ("--area", "90005", "--scenario", "forecast")
    assert export(old, "csv", tmp_path / "csv", *flags) == 0
    assert sorted(path.stem for path in tmp_path.glob("csv/*.csv")) == TABLES_OF_FORMAT_1
    assert export(old, "xlsx", tmp_path / "a.xlsx", *flags) == 0
    assert export(old, "xlsx", tmp_path / "b.xlsx", "--layout", "publication", *flags) == 0
    assert "There is no sheet Households" in capsys.readouterr().out
    unrounded = sheets(tmp_path / "a.xlsx", header=1)["Totals"].forecast.tolist()
    published = sheets(tmp_path / "b.xlsx")["Totals"].loc[0, list(range(2024, 2050))].tolist()
    assert published == pytest.approx(unrounded, abs=1)

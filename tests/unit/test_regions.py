"""From a user's table of regions, or an earlier warehouse, to the areas of a build."""

import subprocess
import sys

import duckdb
import jinja2
import pandas as pd
import pytest
from sql_models import Models
from staging import stage

from cohortcast.landing.layouts import LAYOUTS
from cohortcast.landing.sources import source_query
from cohortcast.paths import project_dir

COUNTIES = pd.DataFrame(
    [
        ("38017", "38", "Cass County", "North Dakota"),
        ("38035", "38", "Grand Forks County", "North Dakota"),
        ("27027", "27", "Clay County", "Minnesota"),
        ("46102", "46", "Oglala Lakota County", "South Dakota"),
    ],
    columns=["geoid", "state_fips", "county_name", "state_name"],
)
SOURCES = {"regions": "own_regions", "earlier_warehouses": "earlier_warehouse"}


def build(folder, files=(), states=("38", "27", "46"), **tables):
    landing = stage(folder, dict(files)).landing
    macros = [project_dir() / "macros/stop_build.sql", *project_dir().glob("macros/staging/*.sql")]
    for table, layout in SOURCES.items():
        model = project_dir() / f"models/staging/publishing/stg_publishing__{table}.sql"
        template = jinja2.Template("".join(path.read_text() for path in [*macros, model]))
        landed = f"({source_query(LAYOUTS[layout], landing)})"
        tables[model.stem] = template.render(source=lambda *_, landed=landed: landed)
    return Models(
        int_counties=COUNTIES,
        int_settings="select []::varchar[] as metros",
        int_state_launches=pd.DataFrame({"state_fips": states, "is_published": True}).assign(
            is_named=True
        ),
        int_metro_counties="""
            select '22020' as metro_geoid, unnest(['38017', '27027']) as geoid,
                'Fargo' as metro_name, 'metro' as metro_kind, 'list1' as file_name
        """,
        states="select '27' as state_fips, 'Minnesota' as state_name",
        county_changes="""
            select '46113' as old_geoid, '46102' as new_geoid, 1.0 as share, 'ended' as kind
        """,
        **tables,
    )


def regions(*rows):
    return {"mine.csv": "\n".join(["region,county_fips", *rows])}


def members(models):
    return models["region_counties"].groupby("name").county_geoid.apply(list).to_dict()


def test_regions_overlap_and_cross_states(tmp_path):
    models = build(tmp_path, regions("Valley,38017", "Valley,27027", "East,38017", "East,38035"))
    assert members(models) == {"East": ["38017", "38035"], "Valley": ["27027", "38017"]}
    areas = models["int_areas"].query("geo_level == 'region'")
    assert areas.county_count.tolist() == [2, 2] and areas.state_fips.isna().all()
    assert set(models["int_region_rows"].status) == {"applied"}


def test_a_region_with_a_county_that_is_not_built_is_named_and_left_out(tmp_path):
    rows = regions("Valley,38017", "Valley,27027", "East,38035")
    models = build(tmp_path, rows, states=["38"])
    assert members(models) == {"East": ["38035"]}
    statuses = models["int_region_rows"].sort_values("row_number").status.tolist()
    assert statuses == ["not_applied", "not_applied", "applied"]
    assert models["int_quality__publishing"].cause.item() == (
        'In mine.csv, the region "Valley" is left out, since this build lacks Clay County, '
        "Minnesota."
    )


def test_a_county_counts_once_however_it_and_its_region_are_typed(tmp_path):
    rows = regions("South West,46113", "south-west,46102", "SOUTH  WEST,38017")
    models = build(tmp_path, rows)
    assert members(models) == {"South West": ["38017", "46102"]}
    statuses = models["int_region_rows"].sort_values("row_number").status.tolist()
    assert statuses == ["applied", "replaced", "applied"]


def test_names_stay_as_typed_and_codes_are_plain_and_distinct(tmp_path):
    codes = {"=1+1": "1_1", "</script>": "script", "<script>": "script__2", "38": "region_38"}
    models = build(tmp_path, regions(*(f"{name},38017" for name in codes)))
    assert models["region_counties"].set_index("name").geoid.to_dict() == codes


def test_one_name_for_two_sets_of_counties_is_refused(tmp_path):
    files = {
        "health.csv": "region,county_fips\nRegion 1,38017\n",
        "planning.csv": "region,county_fips\nRegion 1,38035\n",
    }
    with pytest.raises(duckdb.Error, match=r"different counties in health.csv and planning.csv"):
        build(tmp_path, files)["int_areas"]


def test_the_dbt_test_fails_when_a_region_is_not_its_counties():
    def failures(region_total):
        key = "'forecast' as scenario, 2030 as year"
        totals = f"""
            select {key}, 'region' as geo_level, 'east' as geoid, {region_total} as population
        """
        return Models(
            population_summary=totals,
            population_by_age_group=totals,
            population_projection=f"""
                select {key}, unnest(['38017', '38035']) as geoid, unnest([70, 30]) as population
            """,
            int_area_counties="""
                select 'region' as geo_level, 'east' as geoid,
                    unnest(['38017', '38035']) as county_geoid
            """,
        )["areas_equal_their_counties"]

    assert failures(100).empty
    assert failures(101).geoid.tolist() == ["east"]


def projection(geoid, rows):
    """Queries for both tables, from each year's population, births, deaths and net migration."""
    totals = f"""
        select 'forecast' as scenario, 'county' as geo_level, '{geoid}' as geoid, *
        from (values {", ".join(map(str, rows))}) as t (year, population, births, deaths, moves)
    """
    return {
        "population_summary": f"select * exclude (births, deaths, moves) from ({totals})",
        "components_of_change": f"""
            select * exclude (population, moves), moves - 1 as domestic_migration,
                1 as international_migration, 0 as adjustment
            from ({totals}) where year > {rows[0][0]}
        """,
    }


def write_warehouse(path, geoid="38017", kind="table"):
    rows = [(2022, 1000, 0, 0, 0), (2023, 1010, 20, 15, 5), (2024, 1020, 20, 15, 5)]
    tables = projection(geoid, [*rows, (2025, 1030, 20, 15, 5)])
    with duckdb.connect(path) as connection:
        connection.execute("create table build_info as select 'forecast' as lead_scenario")
        for name, query in tables.items():
            connection.execute(f"create {kind} {name} as {query}")


def test_the_change_since_an_earlier_warehouse_is_split_as_by_hand(tmp_path):
    write_warehouse(tmp_path / "old.duckdb")
    now = [(2023, 1050, 0, 0, 0), (2024, 1062, 18, 16, 10), (2025, 1070, 17, 17, 8)]
    models = build(
        tmp_path,
        published_scenarios="select 'forecast' as scenario, true as is_lead",
        **projection("38017", [*now, (2026, 1070, 0, 0, 0)]),
    )
    changes = models["projection_changes"].set_index("year")
    assert changes.index.tolist() == [2023, 2024, 2025] and set(changes.launch_year) == {2023}
    assert changes.loc[2025, "difference":"from_adjustment"].to_dict() == {
        "difference": 1070 - 1030,
        "from_launch_population": 1050 - 1010,
        "from_births": 35 - 40,
        "from_deaths": 30 - 33,
        "from_domestic_migration": 18 - 10,
        "from_international_migration": 0,
        "from_adjustment": 0,
    }


def test_an_earlier_warehouse_is_summed_only_to_the_areas_that_it_covers(tmp_path):
    write_warehouse(tmp_path / "old.duckdb", geoid="46113")
    models = build(tmp_path, regions("Alone,46102", "Pair,46102", "Pair,38017"))
    found = models["int_earlier_projections"].query("year == 2022")
    assert found.set_index("geoid").population.to_dict() == {"46102": 1000, "alone": 1000}


def test_an_earlier_warehouse_of_other_areas_is_named(tmp_path):
    write_warehouse(tmp_path / "old.duckdb", geoid="37183")
    assert "old.duckdb is not compared" in build(tmp_path)["int_quality__publishing"].cause.item()


def test_other_duckdb_files_are_skipped_and_their_views_are_not_run(tmp_path):
    write_warehouse(tmp_path / "views.duckdb", kind="view")
    cut = (tmp_path / "views.duckdb").read_bytes()[:5000]
    files = stage(tmp_path, {"cut.duckdb": cut}).files
    assert {record.status for record in files.values()} == {"skipped"}
    assert "not a cohortcast warehouse" in files["views.duckdb"].note
    assert "cannot be read" in files["cut.duckdb"].note


def test_an_earlier_warehouse_is_read_while_another_program_has_it_open(tmp_path):
    write_warehouse(tmp_path / "held.duckdb", geoid="38035")
    hold = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); input()"
    command = [sys.executable, "-c", hold, tmp_path / "held.duckdb"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        record = stage(tmp_path, {}).files["held.duckdb"]
        holder.communicate(b"\n")
    assert (record.status, record.row_count) == ("read", 4)

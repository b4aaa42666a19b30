"""A bare `dbt build` at the root, and the layering that its manifest shows."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock

from cohortcast import __version__
from cohortcast.errors import CohortcastError
from cohortcast.paths import project_dir
from cohortcast.warehouse.projects import copy_project
from cohortcast.warehouse.publishing import check_destination
from cohortcast.warehouse.reading import attach, sql_text

KEY_TESTS = {"unique_key", "complete_grid"}


def dbt(root, *arguments):
    command = [Path(sys.executable).with_name("dbt"), *arguments]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    result = subprocess.run(command, cwd=root, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-3000:]
    assert "WARNING" not in result.stdout


@pytest.fixture(scope="module")
def root(session_dir):
    """A copy of the checkout in which `dbt build` has been run, once for all workers."""
    root = session_dir / "checkout"
    with FileLock(session_dir / "checkout.lock"):
        if not root.exists():
            copy_project(root)
            shutil.copy(project_dir() / "profiles.yml", root, follow_symlinks=False)
            dbt(root, "build")
    return root


@pytest.fixture(scope="module")
def manifest(root):
    return json.loads((root / "target" / "manifest.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def models(manifest):
    models = [node for node in manifest["nodes"].values() if node["resource_type"] == "model"]
    assert {layer(model) for model in models} == {"staging", "intermediate", "marts"}
    return models


def layer(node):
    top, second, *_ = Path(node["original_file_path"]).parts
    return {"models": second, "python_models": "intermediate"}.get(top, top)


def names(nodes):
    return sorted(node["name"] for node in nodes)


def test_it_gives_the_same_tables_as_the_command(root, warehouse):
    with attach(warehouse) as connection:
        connection.execute(f"attach {sql_text(root / 'cohortcast.duckdb')} as bare (read_only)")
        tables = connection.sql("show tables").fetchall()
        assert connection.sql("show tables from bare.main").fetchall() == tables
        for (table,) in tables:
            ours, bare = f"from {table}", f"from bare.{table}"
            differences = f"({ours} except all {bare}) union all ({bare} except all {ours}) limit 1"
            assert connection.sql(differences).fetchall() == [], table


def test_the_file_records_the_librarys_version_and_describes_every_column(root, query):
    out = root / "cohortcast.duckdb"
    assert query(out, "from build_info").cohortcast_version.item() == __version__
    for listing in ("duckdb_tables()", "duckdb_columns()"):
        found = query(out, f"from {listing} where schema_name = 'main' and not internal")
        assert len(found) > 30
        assert (found.comment.str.len() > 0).all()


def test_models_can_be_built_again_and_a_users_table_is_then_noticed(root, tmp_path):
    copy = shutil.copytree(root, tmp_path / "checkout", symlinks=True)
    dbt(copy, "run", "--select", "build_info", "int_engine_runs")
    check_destination(copy / "cohortcast.duckdb", force=False)

    with duckdb.connect(copy / "cohortcast.duckdb") as connection:
        connection.execute("create table mine as select 1")
    with pytest.raises(CohortcastError, match=r"added to it: main\.mine\. "):
        check_destination(copy / "cohortcast.duckdb", force=False)


def test_only_staging_reads_sources_and_each_source_once(manifest, models):
    assert not names(model for model in models if model["sources"] and layer(model) != "staging")
    for source in manifest["sources"]:
        readers = [model for model in models if source in model["depends_on"]["nodes"]]
        assert len(readers) == 1, (source, names(readers))


def test_staging_reads_nothing_that_comes_after_it(models):
    later = {model["unique_id"] for model in models if layer(model) != "staging"}
    staging = [model for model in models if layer(model) == "staging"]
    assert not names(model for model in staging if later & set(model["depends_on"]["nodes"]))


def test_every_model_states_its_grain_and_has_a_key_test(manifest, models):
    keyed = {
        node["attached_node"]
        for node in manifest["nodes"].values()
        if node.get("test_metadata", {}).get("name") in KEY_TESTS
    }
    assert not names(model for model in models if model["unique_id"] not in keyed)
    assert not names(model for model in models if not model["description"])


def test_marts_alone_are_public_and_have_contracts_and_descriptions(models):
    marts = [model for model in models if layer(model) == "marts"]
    assert names(model for model in models if model["schema"] == "main") == names(marts)
    for mart in marts:
        assert mart["language"] == "sql" and mart["contract"]["enforced"], mart["name"]
        assert all(column["description"] for column in mart["columns"].values()), mart["name"]


def test_intermediate_models_describe_the_columns_that_they_have(root, models):
    described = {
        (model["alias"], name)
        for model in models
        if layer(model) == "intermediate"
        for name, column in model["columns"].items()
        if column["description"]
    }
    with attach(root / "cohortcast.duckdb") as connection:
        connection.execute(f"attach {sql_text(root / 'target' / 'scratch.duckdb')} (read_only)")
        built = connection.sql("""
            select table_name, column_name from duckdb_columns()
            where schema_name = 'intermediate' and table_name != 'built_objects'
        """).fetchall()
    assert len(built) > 500
    assert sorted(described.symmetric_difference(built)) == []


def test_no_model_is_dead(manifest, models):
    read = {parent for model in models for parent in model["depends_on"]["nodes"]}
    assert not names(m for m in models if layer(m) != "marts" and m["unique_id"] not in read)


def test_no_config_depends_on_a_var(models):
    """The command parses the project once, without vars, for all builds."""
    in_config = re.compile(r"config\([^}]*\bvar\w*\(")
    assert not names(model for model in models if in_config.search(model["raw_code"]))
    assert "var(" not in (project_dir() / "dbt_project.yml").read_text()


@pytest.mark.parametrize(("exposure", "package"), [("report", "report"), ("workbook", "export")])
def test_an_exposure_lists_the_tables_that_its_code_reads(manifest, models, exposure, package):
    folder = project_dir() / "src" / "cohortcast" / package
    code = "".join(p.read_text() for p in folder.rglob("*") if p.suffix in (".sql", ".py"))
    words = set(re.findall(r"(?:from|join|pivot)\s+(\w+)", code))
    read = {m["unique_id"] for m in models if layer(m) == "marts" and m["alias"] in words}
    declared = manifest["exposures"][f"exposure.cohortcast.{exposure}"]["depends_on"]["nodes"]
    assert set(declared) == read

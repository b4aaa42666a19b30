"""What users stored with version 0.1 opens whole. That version is taken from the git history."""

import io
import os
import shutil
import subprocess
import tarfile

import pandas as pd
import pytest
import support
from pytest import approx

from cohortcast.paths import project_dir
from cohortcast.warehouse import open_warehouse

RELEASE = "c6ccf53"
FLAGS = ["--scenario", "forecast,baseline,plan,baby_boom", "--years", "6"]


def succeed(*arguments, **options):
    result = support.cohortcast(*arguments, **options)
    assert result.returncode == 0, result.stderr
    return result


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    """Its checkout, in which it has written its sample and built it with its example tables."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=project_dir(), capture_output=True)
    if archive.returncode:
        pytest.skip(f"Commit {RELEASE} is not in this copy of the repository.")
    root = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(root, filter="data")
    own = {"PYTHONPATH": str(root / "src"), "COHORTCAST_CACHE": str(root / "cache")}
    as_released = {"cwd": root, "env": os.environ | own}
    succeed("sample", "--out", "sample", **as_released)
    succeed("build", "--data", "sample", "--data", "examples/own-tables", *FLAGS, **as_released)
    assert support.query(root / "cohortcast.duckdb", "from build_info").format_version[0] == 1
    return root


@pytest.fixture(scope="module")
def rebuilt(release, tmp_path_factory):
    """Its files, its own tables and its project with a seed edited, built over its warehouse."""
    scenarios = release / "seeds" / "scenarios.csv"
    scenarios.write_text(scenarios.read_text().replace("baseline,true,0,", "baseline,true,0.5,"))
    out = tmp_path_factory.mktemp("today") / "cohortcast.duckdb"
    shutil.copy(release / out.name, out)
    data = ["--data", release / "sample", "--data", release / "examples" / "own-tables"]
    result = succeed("build", *data, *FLAGS, "--project", release, "--out", out)
    assert "is a project of version 0.1. Its seeds are used" in result.stderr
    return out


def test_its_warehouse_opens_with_every_figure(release):
    path = release / "cohortcast.duckdb"
    before = path.read_bytes()
    stored = {
        table: support.query(path, f"from {table} order by all")
        for table in support.query(path, "show tables")["name"]
    }
    with open_warehouse(path) as connection:
        for table, rows in stored.items():
            columns = ", ".join(f'"{column}"' for column in rows)
            shown = connection.sql(f"select {columns} from {table} order by all").df()
            pd.testing.assert_frame_equal(shown, rows)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "command",
    [
        "report --out page.html",
        "export --format xlsx --out book.xlsx",
        "export --format xlsx --layout publication --out book.xlsx",
        "export --format parquet --out tables",
        "export --format csv --whole-numbers --area 90011 --out tables",
    ],
)
def test_its_warehouse_gives_its_report_and_exports(release, tmp_path, command):
    succeed(*command.split(), "--db", release / "cohortcast.duckdb", cwd=tmp_path)
    written = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert sum(path.stat().st_size for path in written) > 10_000


def test_its_own_tables_are_all_applied(rebuilt):
    rows = support.query(rebuilt, "from user_inputs")
    assert len(rows) == 5 + 2 + 2 + 2
    assert set(rows["status"]) == {"applied"}
    held = "from population_summary where scenario = 'plan' and geoid = '90009' and year = 2028"
    assert support.query(rebuilt, held)["population"].item() == approx(15_000)


def test_its_edited_seeds_are_used(rebuilt):
    paths = support.query(rebuilt, "from assumption_paths where scenario = 'baseline'")
    assert set(paths["fertility_factor"]) == {1.5}
    ranges = support.query(
        rebuilt, "from population_summary where scenario = 'forecast' and year = 2030"
    )
    assert (ranges["lower_80"] < ranges["population"]).all()

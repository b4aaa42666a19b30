"""Whole builds, each with an empty cache unless it says otherwise."""

import os
import re
import shutil
from pathlib import Path

import duckdb

from benchmarks.measuring import US_COUNTIES, YEARS, Run, cohortcast, compare, fastest, report, run
from cohortcast.paths import project_dir
from cohortcast.warehouse import open_warehouse

RELEASE = "c6ccf53"
TURNS = 3
OUT = "cohortcast.duckdb"
OLD_FORMAT = {"storage_compatibility_version": "v1.0.0"}


def measure_national(folder: Path) -> None:
    tenth = _sample_build(folder / "tenth", US_COUNTIES // 10)
    whole = _sample_build(folder / "whole", US_COUNTIES)
    what = "build of a 3,144-county sample"
    stored = _storing_seconds(folder / "whole")
    compare(what, whole.seconds, "storing its rows", stored, _cost(whole, folder / "whole"))
    compare(what, whole.seconds, "a tenth of the counties", tenth.seconds)
    _measure_queries(folder / "whole" / OUT)


def measure_real(folder: Path, data: Path) -> None:
    """Each pair takes turns, with its files already read, and the faster of each counts."""
    files = [part for path in _input_folders(data) for part in ("--data", path)]
    builds = {
        "ND, every default": ["--state", "ND"],
        "NC, one scenario, no backtests": [
            "--state",
            "NC",
            "--scenario",
            "forecast",
            "--no-backtest",
        ],
    }
    release = _release(folder / "release")
    for name, flags in builds.items():
        ours, theirs = folder / name, folder / f"{name}, released"
        theirs.mkdir()
        first = _first_build(ours, *flags, *files)
        as_released = {"PYTHONPATH": str(release), "COHORTCAST_CACHE": str(theirs / "cache")}
        released_flags = ["build", *flags, *files[:2]]
        released_first = cohortcast(*released_flags, cwd=theirs, **as_released)
        turns = [
            (
                cohortcast("build", *flags, *files, cwd=ours).seconds,
                cohortcast(*released_flags, cwd=theirs, **as_released).seconds,
            )
            for _ in range(TURNS)
        ]
        now, before = map(min, zip(*turns, strict=True))
        compare(name, now, "version 0.1", before, _cost(first, ours))
        compare("the same, first build", first.seconds, "version 0.1", released_first.seconds)


def measure_all_states(folder: Path, data: Path) -> None:
    files = [part for path in _input_folders(data) for part in ("--data", path)]
    nation = _first_build(folder / "all", "--state", "all", "--scenario", "forecast", *files)
    cost = _cost(nation, folder / "all")
    report("all real states, forecast, backtests", nation.seconds, "", cost)


def _input_folders(data: Path) -> list[Path]:
    """`raw/`, and the households and group quarters beside it, which version 0.1 did not read."""
    root = data.parent if data.name == "raw" else data
    found = [path for path in (root / "raw", root / "more" / "housing") if path.is_dir()]
    return found if root / "raw" in found else [data]


def _release(folder: Path) -> Path:
    """Version 0.1's source, from the git history."""
    folder.mkdir()
    run(
        "git", "-C", project_dir(), "archive", "--output", folder / "files.tar", RELEASE, cwd=folder
    )
    shutil.unpack_archive(folder / "files.tar", folder, filter="data")
    return folder / "src"


def _first_build(folder: Path, *flags: object) -> Run:
    folder.mkdir(exist_ok=True)
    os.environ["COHORTCAST_CACHE"] = str(folder / "cache")
    return cohortcast("build", *flags, cwd=folder)


def _cost(build: Run, folder: Path) -> str:
    return f"(peak {build.peak_gb:.1f} GB, file {(folder / OUT).stat().st_size / 1e6:,.0f} MB)"


def _sample_build(folder: Path, counties: int) -> Run:
    folder.mkdir()
    cohortcast("sample", "--out", "data", "--counties", counties, cwd=folder)
    flags = ("--data", "data", "--scenario", "baseline", "--years", YEARS, "--no-backtest")
    return _first_build(folder, *flags)


def _storing_seconds(folder: Path) -> float:
    """From Arrow in memory, in the same file format: nothing is computed or read meanwhile."""
    with open_warehouse(folder / OUT) as warehouse:
        rows = warehouse.table("population_projection").to_arrow_table()

    def store() -> None:
        with duckdb.connect(folder / "stored.duckdb", config=OLD_FORMAT) as connection:
            connection.from_arrow(rows).create("population_projection")

    return fastest(store, repeat=1)


def _measure_queries(path: Path) -> None:
    page = (project_dir() / "docs" / "queries.md").read_text(encoding="utf-8")
    with open_warehouse(path) as warehouse:
        for section in page.split("\n## ")[1:]:
            for query in re.findall(r"```sql\n(.*?)```", section, re.DOTALL):
                query = query.replace("'forecast'", "'baseline'")
                seconds = fastest(lambda query=query: warehouse.sql(query).fetchall())
                report(f"query: {section.splitlines()[0]}", seconds)

"""Write the sample's files into a folder."""

import hashlib
import io
import shutil
from collections import defaultdict
from datetime import datetime
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.csv
import xlsxwriter
from filelock import FileLock

from cohortcast.errors import CohortcastError
from cohortcast.paths import cache_dir
from cohortcast.sample import boundaries, regions
from cohortcast.sample.census_ages import age_tables
from cohortcast.sample.census_metros import delineation_rows
from cohortcast.sample.census_places import place_tables
from cohortcast.sample.census_totals import totals_tables
from cohortcast.sample.estimates import estimate
from cohortcast.sample.geography import PROFILES, State, make_states
from cohortcast.sample.housing import housing_tables
from cohortcast.sample.irs_flows import flow_tables
from cohortcast.sample.life_tables import earlier_life_tables, life_table_workbooks
from cohortcast.sample.simulation import simulate
from cohortcast.sample.wonder_births import birth_lines, wonder_export

DEFAULT_COUNTIES = len(PROFILES)
# Before the agency's own name for each file, so that neither is mistaken for the other.
PREFIX = "made-up-sample_"


def write_sample(out: Path, counties: int = DEFAULT_COUNTIES) -> None:
    """Write the same bytes every time. An earlier sample in the folder is replaced."""
    states = make_states(counties)
    try:
        _clear(out)
        _write_files(out, states)
    except OSError as error:
        raise CohortcastError(f"Cannot write the sample to {out}: {error.strerror}.") from error


def cached_sample() -> Path:
    """The folder of the default sample, written once for each version of this code."""
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    folder = cache_dir() / f"sample-{hashlib.sha256(sources).hexdigest()[:12]}"
    if not folder.is_dir():
        cache_dir().mkdir(parents=True, exist_ok=True)
        with FileLock(cache_dir() / "sample.lock"):
            if not folder.is_dir():
                unfinished = cache_dir() / "sample.partial"
                shutil.rmtree(unfinished, ignore_errors=True)
                write_sample(unfinished)
                unfinished.rename(folder)
    return folder


def _clear(out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    found = sorted(path for path in out.iterdir() if not path.name.startswith("."))
    if others := [path.name for path in found if not path.name.startswith(PREFIX)]:
        raise CohortcastError(
            f"{out} already holds {others[0]}. Made-up files must not mix with others: "
            "name a new or empty folder."
        )
    for path in found:
        path.unlink()


def _write_files(out: Path, states: list[State]) -> None:
    def path(name: str) -> Path:
        return out / (PREFIX + name)

    national_tables = defaultdict(list, {"life_tables.csv": [earlier_life_tables()]})
    births = []
    for state in states:
        history = simulate(state)
        estimates = estimate(state, history)
        for name, ages in age_tables(estimates).items():
            _write_unquoted_csv(path(name), ages)
        tables = totals_tables(estimates) | place_tables(estimates) | flow_tables(state, history)
        tables |= housing_tables(estimates)
        for name, table in tables.items():
            national_tables[name].append(table)
        births += birth_lines(state, history)

    for name, parts in national_tables.items():
        pd.concat(parts).to_csv(path(name), index=False, lineterminator="\n")
    path("natality.txt").write_bytes(wonder_export(births).encode())
    path(boundaries.FILE_NAME).write_bytes(boundaries.boundary_file(states))
    path(regions.FILE_NAME).write_bytes(regions.regions_file(states))
    workbooks = life_table_workbooks() | {"list1_2023.xlsx": delineation_rows(states)}
    for name, rows in workbooks.items():
        path(name).write_bytes(_workbook(rows))


def _write_unquoted_csv(path: Path, table: pa.Table) -> None:
    """Many times faster than pandas, which matters for the age files of a large sample."""
    with path.open("wb") as file:
        file.write(",".join(table.column_names).encode() + b"\n")
        options = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none")
        pyarrow.csv.write_csv(table, file, options)


def _workbook(rows: list[list[object]]) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        # A fixed date keeps the file's hash the same from one run to the next.
        workbook.set_properties({"created": datetime(2025, 1, 1)})
        sheet = workbook.add_worksheet("Made-up sample")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return content.getvalue()

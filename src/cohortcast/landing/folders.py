"""Land the files of the data folders that the chosen states and metro areas need."""

import os
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import pyarrow.parquet as pq

from cohortcast.default_data import default_folder
from cohortcast.errors import CohortcastError
from cohortcast.landing import cache
from cohortcast.landing.facts.survey import Facts
from cohortcast.landing.files.discovery import find_files, unused_name
from cohortcast.landing.states import ALL

Progress = Callable[[int, int, str], None]

MAX_WORKERS = 4
COUNTY_POPULATION_LAYOUTS = (
    "census_county_totals",
    "census_single_ages",
    "census_age_groups",
    "census_race_ages",
    "seer_population",
    "own_population",
)
# SEER files hurricane evacuees under a state of their own.
NOT_A_STATE = ("", "99")


@dataclass(frozen=True)
class FileRecord:
    """A file, or one table of an archive or a workbook that holds several."""

    file_name: str
    sha256: str
    size_bytes: int
    layout: str | None
    # read, skipped, other_states or duplicate
    status: str
    note: str | None
    row_count: int | None
    facts: Facts
    parquet: Path | None


@dataclass(frozen=True)
class SelectedState:
    state_fips: str
    is_requested: bool
    is_named: bool


@dataclass(frozen=True)
class Landing:
    files: list[FileRecord]
    selection: list[SelectedState]
    # False when every state was asked for, so that no row is left out.
    is_filtered: bool


def land(
    data_dirs: Sequence[Path],
    states: Sequence[str] | None = None,
    metros: Sequence[str] = (),
    on_file: Progress | None = None,
) -> Landing:
    """With no folders, the sample; with no states and no metros, every state.

    `states` come from `resolve_states`. `on_file` hears the files done, their number and a name.
    """
    try:
        return _land(
            find_files(data_dirs or [default_folder()]), list(states or ()), metros, on_file
        )
    except OSError as error:
        raise CohortcastError(
            f"Cannot use {error.filename or 'the cache of input files'}: "
            f"{os.strerror(error.errno) if error.errno else error}."
        ) from error


def metro_states(data_dirs: Sequence[Path], metros: Sequence[str]) -> list[str]:
    """The states that these areas lie in, by the newest delineation in the folders."""
    return _metro_states(_read_all(find_files(data_dirs), (), None), metros)


def _land(
    paths: dict[str, Path], named: list[str], metros: Sequence[str], on_file: Progress | None
) -> Landing:
    takes_all = ALL in named or not (named or metros)
    named = [] if takes_all else named
    for_metros = _metro_states(_read_all(paths, named, None), metros) if metros else []
    requested = {*named, *for_metros}
    entries = _read_all(paths, None if takes_all else requested, on_file)
    cache.prune()
    present = {
        state
        for entry in entries.values()
        for part in entry.parts
        if takes_all and part.layout in COUNTY_POPULATION_LAYOUTS
        for state in part.states
        if state not in NOT_A_STATE
    }
    selection = [
        SelectedState(state, state in requested, takes_all or state in named)
        for state in sorted(present | requested)
    ]
    return Landing(_records(entries, None if takes_all else requested), selection, not takes_all)


def _read_all(
    paths: dict[str, Path], wanted: Collection[str] | None, on_file: Progress | None
) -> dict[str, cache.Entry]:
    pool = ThreadPoolExecutor(min(MAX_WORKERS, os.cpu_count() or 1))
    entries = {}
    try:
        jobs = {
            name: pool.submit(cache.landed_file, path, name, wanted) for name, path in paths.items()
        }
        for name, job in jobs.items():
            entries[name] = job.result()
            if on_file:
                on_file(len(entries), len(jobs), name)
    finally:
        pool.shutdown(cancel_futures=True)
    return entries


def _records(entries: dict[str, cache.Entry], wanted: set[str] | None) -> list[FileRecord]:
    records: dict[str, FileRecord] = {}
    first_with_content: dict[str, str] = {}
    for file_name, entry in entries.items():
        for part in entry.parts:
            name = unused_name(file_name + part.suffix, records)
            content = f"{part.layout} {part.facts} {part.content_hash}"
            status, note = "read", part.note
            if part.layout is None:
                status = "skipped"
            elif wanted is not None and part.states and not set(part.states) & {"", *wanted}:
                status, note = "other_states", None
            elif first_with_content.setdefault(content, name) != name:
                status, note = "duplicate", f"the same rows as {first_with_content[content]}"
            is_read = status in ("read", "duplicate")
            records[name] = FileRecord(
                name,
                entry.sha256,
                entry.size_bytes,
                part.layout,
                status,
                note,
                part.row_count if is_read else None,
                part.facts if is_read else {},
                entry.folder / part.parquet if part.parquet and status == "read" else None,
            )
    return list(records.values())


def _metro_states(entries: dict[str, cache.Entry], metros: Sequence[str]) -> list[str]:
    delineations = [
        record
        for record in _records(entries, None)
        if record.layout == "census_metro_counties" and record.parquet
    ]
    if not delineations:
        raise CohortcastError(
            "A metro area is made from the Census Bureau's delineation file (list1_2023.xlsx), "
            "and the data folders have none."
        )
    newest = max(str(record.facts["vintage"]) for record in delineations)
    states: dict[str, set[str]] = {}
    for record in delineations:
        if str(record.facts["vintage"]) == newest:
            for row in pq.ParquetFile(record.parquet).read().to_pylist():
                states.setdefault(row["cbsa_code"], set()).add(f"{int(row['fips_state_code']):02d}")
    if unknown := [metro for metro in metros if metro not in states]:
        raise CohortcastError(
            f"The delineation of {newest} has no metro area '{unknown[0]}'. Give the CBSA code of "
            f"five digits, as {delineations[-1].file_name} lists it."
        )
    return sorted({state for metro in metros for state in states[metro]})

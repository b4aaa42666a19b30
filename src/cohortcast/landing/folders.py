"""Land the files of the data folders that the chosen states and metro areas need."""

import os
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow.parquet as pq

from cohortcast.default_data import default_folder
from cohortcast.errors import CohortcastError
from cohortcast.landing import cache
from cohortcast.landing.areas.gazetteer import Gazetteer
from cohortcast.landing.download_gaps import gap_records
from cohortcast.landing.files.discovery import find_files, unused_name
from cohortcast.landing.layouts.earlier_warehouse import LAYOUT as EARLIER_WAREHOUSE
from cohortcast.landing.own.finishing import finish
from cohortcast.landing.own.names import COMPARE, CONTROLS
from cohortcast.landing.reading import sentence
from cohortcast.landing.records import FileRecord, Landing, SelectedState, records_of
from cohortcast.landing.states import ALL, resolve_states, split_list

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
TOTALS_LAYOUTS = ("own_control_totals", "own_other_projections")
FLAGGED_LAYOUTS = {CONTROLS: TOTALS_LAYOUTS, COMPARE: (*TOTALS_LAYOUTS, EARLIER_WAREHOUSE.name)}
# SEER files hurricane evacuees under a state of their own.
NOT_A_STATE = ("", "99")


REPLACED = (
    "the warehouse that this build replaces; to compare with it, keep a copy under another name"
)


def land(
    data_dirs: Sequence[Path],
    states: Sequence[str] | None = None,
    metros: Sequence[str] = (),
    on_file: Progress | None = None,
    *,
    controls: Sequence[Path] = (),
    compare: Sequence[Path] = (),
    launch: int | None = None,
    replaces: Path | None = None,
    keep_going: bool = False,
) -> Landing:
    """With no folders, the sample; with no states and no metros, every state.

    `states` come from `resolve_states`. `on_file` hears the files done, their number and a name.
    `replaces` is the build's own warehouse. With `keep_going`, problems are returned, not raised.
    """
    flags = {path.resolve(): CONTROLS for path in controls} | {
        p.resolve(): COMPARE for p in compare
    }
    replaces = replaces and replaces.resolve()
    try:
        paths = find_files([*(data_dirs or [default_folder()]), *controls, *compare], replaces)
        own_output = [name for name, path in paths.items() if path.resolve() == replaces]
        files = _Files({n: path for n, path in paths.items() if n not in own_output}, flags)
        landing = _land(files, list(states or ()), metros, launch, on_file)
    except OSError as error:
        raise CohortcastError(
            f"Cannot use {error.filename or 'the cache of input files'}: "
            f"{os.strerror(error.errno) if error.errno else error}."
        ) from error
    landing.files.extend(FileRecord(n, None, None, None, "skipped", REPLACED) for n in own_output)
    if landing.problems and not keep_going:
        first, *others = landing.problems
        more = f"\n{len(others):,} more to mend: cohortcast check lists them all." if others else ""
        raise CohortcastError(first + more)
    return landing


def land_for(
    dbt_vars: Mapping[str, object], on_file: Progress | None = None, keep_going: bool = False
) -> Landing:
    """From the vars of a build, each of which may be one value or a list."""

    def values(name: str) -> list[str]:
        given = dbt_vars.get(name)
        return [str(each) for each in (given if isinstance(given, list) else [given]) if each]

    def paths(name: str) -> list[Path]:
        return [Path(each).expanduser() for each in values(name)]

    launch = "".join(values("launch"))
    return land(
        paths("data"),
        resolve_states(values("state")),
        split_list(values("metro")),
        on_file,
        controls=paths("controls"),
        compare=paths("compare"),
        launch=int(launch) if launch.isdecimal() else None,
        replaces=next(iter(paths("replaces")), None),
        keep_going=keep_going,
    )


def metro_states(data_dirs: Sequence[Path], metros: Sequence[str]) -> list[str]:
    """The states that these areas lie in, by the newest delineation in the folders."""
    return _metro_states(_Files(find_files(data_dirs)), (), metros)


@dataclass
class _Files:
    paths: dict[str, Path]
    flags: dict[Path, str] = field(default_factory=dict)
    # Of the files that could not be read at all.
    faults: dict[str, str] = field(default_factory=dict)

    def flag(self, name: str) -> str | None:
        return self.flags.get(self.paths[name].resolve())

    def read(
        self, wanted: Collection[str] | None, on_file: Progress | None
    ) -> dict[str, cache.Entry]:
        pool = ThreadPoolExecutor(min(MAX_WORKERS, os.cpu_count() or 1))
        entries = {}
        try:
            jobs = {
                name: pool.submit(cache.landed_file, path, name, wanted, self.flag(name))
                for name, path in self.paths.items()
                if name not in self.faults
            }
            for done, (name, job) in enumerate(jobs.items(), 1):
                try:
                    entries[name] = job.result()
                except CohortcastError as error:
                    self.faults[name] = str(error)
                if on_file:
                    on_file(done, len(jobs), name)
        finally:
            pool.shutdown(cancel_futures=True)
        return entries


def _land(
    files: _Files,
    named: list[str],
    metros: Sequence[str],
    launch: int | None,
    on_file: Progress | None,
) -> Landing:
    takes_all = ALL in named or not (named or metros)
    named = [] if takes_all else named
    requested = {*named, *(_metro_states(files, named, metros) if metros else [])}
    wanted = None if takes_all else requested
    entries = files.read(wanted, on_file)
    cache.prune_now_and_then()
    with_ages = _states_in(entries, COUNTY_POPULATION_LAYOUTS[1:])
    with_totals = _states_in(entries, COUNTY_POPULATION_LAYOUTS[:1])
    gazetteer = _gazetteer(entries, wanted or with_ages or with_totals)
    launch = launch or max((vintage for vintage, _ in gazetteer.county_files), default=None)
    for name, entry in entries.items():
        parts = [finish(p, entry.folder, files.flag(name), gazetteer, launch) for p in entry.parts]
        entries[name] = replace(entry, parts=parts)
    present = _states_in(entries, COUNTY_POPULATION_LAYOUTS) if takes_all else set()
    selection = [
        SelectedState(state, state in requested, takes_all or state in named)
        for state in sorted(present | requested)
    ]
    records = {record.file_name: record for record in records_of(entries, wanted)}
    for name, status, note in gap_records(files.paths, wanted):
        name = unused_name(name, records)
        records[name] = FileRecord(name, None, None, None, status, note)
    problems = [*files.faults.values(), *_problems(entries, files)]
    return Landing(list(records.values()), selection, not takes_all, problems)


def _states_in(entries: Mapping[str, cache.Entry], layouts: Collection[str]) -> set[str]:
    parts = (part for entry in entries.values() for part in entry.parts if part.layout in layouts)
    return {state for part in parts for state in part.states if state not in NOT_A_STATE}


def _gazetteer(entries: Mapping[str, cache.Entry], states: Collection[str]) -> Gazetteer:
    parts = [
        (part, entry.folder / part.parquet)
        for entry in entries.values()
        for part in entry.parts
        if part.parquet
    ]
    return Gazetteer(
        [
            (int(p.facts["vintage"] or 0), path)
            for p, path in parts
            if p.layout == "census_county_totals"
        ],
        [path for p, path in parts if p.layout in ("census_places", "own_place_history")],
        frozenset(states),
    )


def _problems(entries: Mapping[str, cache.Entry], files: _Files) -> Iterator[str]:
    for name, entry in entries.items():
        for part in entry.parts:
            yield from (sentence(name + part.suffix, cause) for cause in part.problems)
        uses = FLAGGED_LAYOUTS.get(files.flag(name) or "")
        if uses and not any(part.problems or part.layout in uses for part in entry.parts):
            notes = [f" ({part.note})" for part in entry.parts if part.note][:1]
            cause = f"it was given with {files.flag(name)}, but holds no totals by area and year"
            yield sentence(name, "".join([cause, *notes]))


def _metro_states(files: _Files, named: Collection[str], metros: Sequence[str]) -> list[str]:
    delineations = [
        record
        for record in records_of(files.read(named, None), None)
        if record.layout == "census_metro_counties" and record.parquet
    ]
    if files.faults and not delineations:
        raise CohortcastError(next(iter(files.faults.values())))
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

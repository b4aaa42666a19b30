"""Say back what became of the user's files and rows, in a few lines."""

from collections.abc import Iterator, Sequence

import duckdb

ROWS_SHOWN = 4
NAMES_SHOWN = 50
# Findings about the user's own inputs, and how many of each to show. Any other finding that names
# one of the user's tables is shown too.
FINDINGS_SHOWN = {
    "newer_not_downloaded": 100,
    "old_life_table": 100,
    "control_far_from_launch": 5,
    "control_far_from_path": 5,
    "target_not_met": 5,
    "own_ages_differ": 3,
    "partial_ages_not_used": 3,
    "sparse_deaths": 3,
    "sparse_deaths_not_shrunk": 3,
    "open_death_band_not_used": 1,
    "unknown_partner_code": 3,
    "earlier_warehouse_not_compared": 5,
    "derived_rate_above_one": 3,
    "headship_implausible": 3,
    "housing_county_unknown": 3,
    "households_incomplete": 1,
    "households_from_state": 1,
    "household_count_old": 1,
    "no_housing_units": 1,
    "no_households": 1,
    "plan_exceeds_county": 3,
    "plan_short_of_county": 3,
    "place_ages_unused": 3,
    "not_downloaded": 1,
    "state_left_out": 1,
    "metro_not_covered": 1,
    "no_places": 1,
}
# user_inputs says the same.
SAID_ELSEWHERE = ("assumption_not_used", "region_not_covered")
REGIONS_SHOWN = 12

ROWS = """
    select file_name, kind, status, list(
        {'row': row_number, 'understood': understood, 'why': why} order by row_number, understood
    )
    from user_inputs
    group by file_name, kind, status, if(status = 'not_applied', why, '')
    order by status, file_name, min(row_number)
"""
SKIPPED = """
    select note, list(file_name order by file_name) from {files}
    where status = 'skipped' group by note order by min(file_name)
"""
USES = """
    select
        case
            when status = 'other_states' then 'about other states'
            when status = 'duplicate' then 'the same as another file'
            else 'used for ' || regexp_replace(used_for, ': (.*)', ' (\\1)')
        end as use,
        list(file_name order by file_name)
    from source_files where status in ('read', 'other_states', 'duplicate')
    group by use order by use desc
"""
OWN_FILES = """
    select file_name, layout, status, used_for, note from source_files
    where starts_with(layout, 'own_') or layout = 'earlier_warehouse' order by file_name
"""
FINDINGS = """
    select check_name, min(severity), list(
        if(name is null or contains(cause, name), '', name || ': ') || cause order by geoid, cause
    )
    from quality_checks
    group by check_name
    order by min(severity) desc, check_name
"""


def about_inputs(connection: duckdb.DuckDBPyConnection, every_finding: bool = False) -> list[str]:
    """From user_inputs, source_files and quality_checks."""
    own_files = connection.sql(OWN_FILES).fetchall()
    return [
        *_rows(connection),
        *(line for file in own_files for line in _own_file(*file)),
        *skipped_files(connection, "source_files"),
        *_findings(connection, [name for name, *_ in own_files], every_finding),
    ]


def files_used(connection: duckdb.DuckDBPyConnection) -> Iterator[str]:
    """What a build would take from each file that it reads."""
    for use, names in connection.sql(USES).fetchall():
        yield f"{use[0].upper()}{use[1:]}: {_some(names, NAMES_SHOWN, 'files')}"


def skipped_files(connection: duckdb.DuckDBPyConnection, files: str) -> Iterator[str]:
    for note, names in connection.sql(SKIPPED.format(files=files)).fetchall():
        yield f"Skipped {_some(names, NAMES_SHOWN, 'in source_files')}: {_ended(note)}"


def _rows(connection: duckdb.DuckDBPyConnection) -> Iterator[str]:
    causes_shown: dict[str, int] = {}
    for file, kind, status, rows in connection.sql(ROWS).fetchall():
        numbers = list(dict.fromkeys(str(row["row"]) for row in rows))
        if status == "applied" and kind == "region":
            yield from _regions(file, [row["understood"] for row in rows])
            continue
        if status == "applied":
            # Derived rates are too many and too alike to repeat.
            shown = 1 if kind == "derived_rate" else ROWS_SHOWN + (len(rows) == ROWS_SHOWN + 1)
            yield from (f"{row['understood']} ({file}, row {row['row']})" for row in rows[:shown])
            if len(rows) > shown:
                yield f"  and {len(rows) - shown:,} more from {file}, in user_inputs"
            continue
        causes_shown[file] = causes_shown.get(file, 0) + 1
        if causes_shown[file] <= ROWS_SHOWN:
            label = "Replaced" if status == "replaced" else "Not applied"
            where = f"{file}, row{'s' * (len(numbers) > 1)} {_some(numbers, 8, '')}"
            lead = rows[0]["understood"] + (f", and {len(rows) - 1:,} more" if rows[1:] else "")
            yield f"{label}: {lead} ({where}): {_ended(rows[0]['why'])}"
        elif causes_shown[file] == ROWS_SHOWN + 1:
            yield f"More rows of {file} are not applied, for other causes: see user_inputs."


def _regions(file: str, understood: Sequence[str]) -> Iterator[str]:
    """A line for each region, from sentences about one county each."""
    counties: dict[str, list[str]] = {}
    for region, _, county in (each.rpartition(" includes ") for each in understood):
        counties.setdefault(region, []).append(county)
    for region, names in list(counties.items())[:REGIONS_SHOWN]:
        more = f"; and {len(names) - ROWS_SHOWN:,} more" if names[ROWS_SHOWN:] else ""
        yield f"{region} includes {'; '.join(names[:ROWS_SHOWN])}{more} ({file})"
    if len(counties) > REGIONS_SHOWN:
        yield f"  and {len(counties) - REGIONS_SHOWN:,} more regions from {file}, in user_inputs"


def _own_file(
    name: str, layout: str, status: str, used_for: str | None, note: str | None
) -> Iterator[str]:
    if status == "other_states":
        yield f"Not used: {name}: it is about states that are not in this build."
    elif status == "duplicate":
        yield f"Not used: {name}: it has {note}."
    elif layout == "own_other_projections":
        yield f"Not applied, only compared (other_projections): {name}: {_ended(note or '')}"
    elif layout == "earlier_warehouse":
        if used_for == "other projections":
            yield f"Compared with {name}: see other_projections and projection_changes."
    elif used_for and used_for.startswith("nothing: ") and "user_inputs" not in used_for:
        yield f"Not used: {name}: {used_for.removeprefix('nothing: ')}."
    elif note:
        yield f"{name}: {_ended(note)}"


def _findings(
    connection: duckdb.DuckDBPyConnection, own_files: Sequence[str], every_finding: bool
) -> Iterator[str]:
    for check, severity, causes in connection.sql(FINDINGS).fetchall():
        causes = list(dict.fromkeys(causes))
        if check not in FINDINGS_SHOWN and not every_finding:
            causes = [cause for cause in causes if any(name in cause for name in own_files)]
        if causes and check not in SAID_ELSEWHERE:
            shown = causes[: FINDINGS_SHOWN.get(check, 1)]
            if len(causes) > len(shown):
                shown[-1] += f" ({len(causes) - len(shown):,} more like it.)"
            yield from (f"{severity.capitalize()}: {cause}" for cause in shown)


def _some(items: Sequence[str], most: int, where: str) -> str:
    more = f" and {len(items) - most:,} more {where}".rstrip() if len(items) > most else ""
    return ", ".join(items[:most]) + more


def _ended(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."

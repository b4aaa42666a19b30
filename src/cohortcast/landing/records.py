"""What a build is told of its input files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from cohortcast.landing.cache import Entry
from cohortcast.landing.facts.survey import Facts
from cohortcast.landing.files.discovery import unused_name


@dataclass(frozen=True)
class FileRecord:
    """A file, or one table of an archive or a workbook that holds several."""

    file_name: str
    sha256: str | None
    size_bytes: int | None
    layout: str | None
    # read, skipped, other_states or duplicate; or what a failed download left undone
    status: str
    note: str | None
    row_count: int | None = None
    facts: Facts = field(default_factory=dict)
    parquet: Path | None = None
    sheet: str | None = None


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
    # Each stops a build, and names its file. What they are about has not been landed.
    problems: list[str] = field(default_factory=list)


def records_of(entries: Mapping[str, Entry], wanted: set[str] | None) -> list[FileRecord]:
    records: dict[str, FileRecord] = {}
    first_with_content: dict[str, str] = {}
    for file_name, entry in entries.items():
        for part in entry.parts:
            if part.problems and not part.layout:
                continue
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
                part.sheet,
            )
    return list(records.values())

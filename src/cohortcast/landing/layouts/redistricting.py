"""A state's 2020 redistricting (PL 94-171) zip: bars, no header, and records joined by number."""

import re
from collections.abc import Iterator

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import housing_counts as counts
from cohortcast.landing.layouts.model import UnsupportedError
from cohortcast.landing.layouts.readers import FileReader, Package, Rows

MEMBER = re.compile(r"(?:^|/)[a-z]{2}(geo|0000[123])(\d{4})[^/]*\.pl$", re.IGNORECASE)
LONGEST_LINE = 10_000
COUNTY = b"050"
# Positions in a record of the geographic file, and in one of a segment.
SUMMARY_LEVEL, GEO_RECORD_NUMBER, GEOCODE = 2, 7, 9
RECORD_NUMBER = 4
# Each table ends its segment, whose records have this many fields.
SEGMENTS = {"00002": (counts.OCCUPANCY, 152), "00003": (counts.GROUP_QUARTERS, 15)}


def _takes(package: Package) -> list[str]:
    return [name for name in package.names if MEMBER.search(name)]


def _read(package: Package) -> Iterator[Rows]:
    found = {name: match for name in package.names if (match := MEMBER.search(name))}
    members = {match[1].lower(): name for name, match in found.items()}
    year = max(int(match[2]) for match in found.values())
    if len(package.names) == 1:
        raise UnsupportedError(
            "one part of a redistricting file: give the zip as it was downloaded"
        )
    if year <= 2010:
        raise UnsupportedError(
            f"the redistricting file of {year}, which has no group quarters. For its households, "
            "download table H3 of Summary File 1 from data.census.gov"
        )
    if len(members) < len(found):
        raise CohortcastError("it holds several states' redistricting files: give a zip for each")
    if missing := [part for part in ("geo", *SEGMENTS) if part not in members]:
        raise CohortcastError(f"it lacks the redistricting data's {missing[0]} file")

    counties = _counties(package, members["geo"])
    records = []
    for segment, (table, width) in SEGMENTS.items():
        for number, geoid, fields in _county_records(package, members[segment], counties):
            cells = fields[-table.cell_count :]
            if len(fields) != width or not all(cell.isdigit() for cell in cells):
                raise CohortcastError(
                    f"line {number} of {members[segment]} is damaged or cut short"
                )
            by_cell = dict(enumerate(map(int, cells), start=1))
            records += table.records(number, geoid, f"{year}-04-01", by_cell)
    yield counts.landed(records, year)


def _lines(package: Package, name: str) -> Iterator[bytes]:
    stream = package.open(name)
    return iter(lambda: stream.readline(LONGEST_LINE), b"")


def _counties(package: Package, name: str) -> dict[bytes, str]:
    """Each county's code, by its record number without leading zeros."""
    records = (
        line.split(b"|", GEOCODE + 1) for line in _lines(package, name) if COUNTY in line[:16]
    )
    counties = {
        fields[GEO_RECORD_NUMBER].lstrip(b"0"): fields[GEOCODE].decode("latin-1")
        for fields in records
        if len(fields) > GEOCODE and fields[SUMMARY_LEVEL] == COUNTY
    }
    if not counties:
        raise CohortcastError(f"{name} names no county. The file may be damaged")
    return counties


def _county_records(
    package: Package, name: str, counties: dict[bytes, str]
) -> Iterator[tuple[int, str, list[bytes]]]:
    """Stops at the last county, since the million blocks of a large state come after them."""
    wanted = dict(counties)
    for number, line in enumerate(_lines(package, name), start=1):
        fields = line.strip().split(b"|")
        if len(fields) > RECORD_NUMBER and fields[RECORD_NUMBER].lstrip(b"0") in wanted:
            yield number, wanted.pop(fields[RECORD_NUMBER].lstrip(b"0")), fields
            if not wanted:
                return
    raise CohortcastError(f"{name} lacks county {min(wanted.values())}. It may be cut short")


READER = FileReader(_takes, _read)

"""The table of download addresses, and the files that it asks for."""

import csv
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path, PurePosixPath
from urllib.parse import urlsplit

from cohortcast.errors import CohortcastError
from cohortcast.landing.states import real_states

TABLE_NAME = "addresses.csv"
BUILT_IN_TABLE = Path(__file__).with_name(TABLE_NAME)
CHOICES = re.compile(r"\{([^{}]*\|[^{}]*)\}")
BY_STATE = re.compile(r"\{(state|postal|state_name)\}")
BY_YEAR = re.compile(r"\{(year|two_years)\}")


@dataclass(frozen=True)
class Source:
    """A row of the table. Rows of one name are tried in their order."""

    name: str
    is_required: bool
    keep: int
    years: Sequence[int]
    address: str

    @property
    def subfolder(self) -> str:
        """Files whose address does not hold their year may have the same name every year."""
        is_dated_here = self.years[0] and not BY_YEAR.search(self.address)
        return f"{self.name}_{self.years[0]}" if is_dated_here else self.name


@dataclass(frozen=True)
class Need:
    """`keep` files are wanted from `addresses`, which run from the best to the worst."""

    source: str
    is_required: bool
    keep: int
    # Empty for a national file.
    state: str
    # Which of a row's choices it is.
    position: int
    subfolders: dict[str, str] = field(default_factory=dict)

    @property
    def addresses(self) -> list[str]:
        return list(self.subfolders)

    @property
    def key(self) -> str:
        return f"{self.source}/{self.state}/{self.position}"

    def place(self, address: str) -> str:
        """Where the file goes in the data folder."""
        return f"{self.subfolders[address]}/{PurePosixPath(urlsplit(address).path).name}"


def read_table(folder: Path) -> list[Source]:
    """The table named by COHORTCAST_ADDRESSES, else the data folder's, else the built-in one."""
    own = folder / TABLE_NAME
    path = Path(os.environ.get("COHORTCAST_ADDRESSES") or (own if own.exists() else BUILT_IN_TABLE))
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file, restval="", skipinitialspace=True))
    except (OSError, UnicodeError, csv.Error) as error:
        raise CohortcastError(f"Cannot read the table of addresses {path}: {error}.") from error
    sources = []
    for number, row in enumerate(rows, 2):
        try:
            sources.append(_source(row))
        except KeyError as error:
            raise CohortcastError(f"{path}: the column {error} is missing.") from None
        except ValueError as error:
            raise CohortcastError(f"{path}: row {number}: {error}.") from None
    return sources


def needs(sources: Sequence[Source], states: Sequence[str]) -> list[Need]:
    found: dict[str, Need] = {}
    for source in sources:
        for state in states if BY_STATE.search(source.address) else [""]:
            for position, pattern in enumerate(_each_choice(source.address)):
                need = Need(source.name, source.is_required, source.keep, state, position)
                need = found.setdefault(need.key, need)
                for year in source.years:
                    need.subfolders[_fill(pattern, state, year)] = source.subfolder
    return list(found.values())


def _source(row: dict[str, str]) -> Source:
    name, address = row["source"].strip(), row["address"].strip()
    required, keep = row["is_required"].strip().lower(), row.get("keep", "").strip() or "1"
    years = re.fullmatch(r"(?:(\d{4})(-(\d{4})?)?)?", row.get("years", "").strip())
    if not re.fullmatch(r"\w[\w-]*", name):
        raise ValueError("source must be a name of letters, digits and underscores")
    if required not in ("true", "false"):
        raise ValueError("is_required must be true or false")
    if not keep.isdecimal():
        raise ValueError("keep must be a whole number")
    if not years or bool(years[2]) != bool(BY_YEAR.search(address)):
        raise ValueError("years, like 2024- or 2018-2022, goes with {year} or {two_years}")
    example = urlsplit(_fill(next(_each_choice(address)), "01", 2000))
    if example.scheme not in ("http", "https") or not re.search(r"/\w[^/\\]*$", example.path):
        raise ValueError("address must start with https:// or http:// and end in a file's name")
    if unknown := re.search(r"\{.*?\}", example.geturl()):
        known = "{state}, {postal}, {state_name}, {year} or {two_years}"
        raise ValueError(f"{unknown[0]} is not {known}")
    last = years[3] if years[2] else years[1]
    return Source(name, required == "true", int(keep), _years(years[1], last), address)


def _years(first: str | None, last: str | None) -> Sequence[int]:
    """Newest first. A year's estimates come out in the year after it."""
    if first is None:
        return [0]
    return range(max(int(last or date.today().year - 1), int(first)), int(first) - 1, -1)


def _each_choice(address: str) -> Iterator[str]:
    """Table{02|03}.xlsx is two files."""
    if choices := CHOICES.search(address):
        yield from (address.replace(choices[0], choice) for choice in choices[1].split("|"))
    else:
        yield address


def _fill(pattern: str, state: str, year: int) -> str:
    postal_code, state_name = real_states()[state] if state else ("", "")
    values = {
        "{state}": state,
        "{postal}": postal_code.lower(),
        "{state_name}": state_name.replace(" ", "_"),
        "{year}": str(year),
        "{two_years}": f"{(year - 1) % 100:02d}{year % 100:02d}",
    }
    for placeholder, value in values.items():
        pattern = pattern.replace(placeholder, value)
    return pattern

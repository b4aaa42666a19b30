"""The names, codes and sizes of counties and places, from the files that a build was given."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import pyarrow.parquet as pq

from cohortcast.landing.states import find_state
from cohortcast.states import real_states

KINDS = (
    "city and borough|census area|planning region|municipality|municipio|county|parish|borough"
    "|city|town|village|cdp"
)
SHORT_FORMS = {"saint": "st", "sainte": "ste", "mount": "mt", "fort": "ft", "&": "and"}


@dataclass
class Index:
    """The areas of one level."""

    names: dict[str, str] = field(default_factory=dict)
    # The codes that each name fits, with and without the word for its kind.
    by_full_name: dict[str, set[str]] = field(default_factory=dict)
    by_bare_name: dict[str, set[str]] = field(default_factory=dict)

    def add(self, code: str, name: str) -> None:
        self.names.setdefault(code, name)
        self.by_full_name.setdefault(name_key(name), set()).add(code)
        self.by_bare_name.setdefault(name_key(bare(name)), set()).add(code)

    def find(self, name: str, states: Collection[str] | None) -> list[str]:
        key = name_key(name)
        for codes in (self.by_full_name.get(key, ()), self.by_bare_name.get(key, ())):
            if found := sorted(code for code in codes if states is None or code[:2] in states):
                return found
        return []

    def nearest(self, name: str, states: Collection[str]) -> str | None:
        names = {name_key(bare(n)): n for code, n in self.names.items() if code[:2] in states}
        close = difflib.get_close_matches(name_key(bare(name)), names, n=1, cutoff=0.8)
        return names[close[0]] if close else None


@dataclass
class Gazetteer:
    # Landed files: county totals with their vintages, and the two layouts that name places.
    county_files: list[tuple[int, Path]]
    place_files: list[Path]
    # Those of the build, in which a name is looked for first.
    states: frozenset[str]

    @cached_property
    def counties(self) -> Index:
        index = Index()
        for code, (name, _, _) in self._newest.items():
            if not code.endswith("000"):
                index.add(code, name)
        return index

    @cached_property
    def places(self) -> Index:
        index = Index()
        for path in self.place_files:
            names = pq.read_schema(path).names
            is_own = "sumlev" not in names
            if is_own and "place_fips" not in names:
                continue
            columns = (
                ["place_fips", "place_name"] if is_own else ["state", "place", "name", "sumlev"]
            )
            for row in _distinct(path, columns):
                if is_own and len(row[0] or "") in (6, 7) and row[0].isdecimal():
                    index.add(row[0].zfill(7), row[1])
                elif not is_own and int(row[3]) == 162:
                    index.add(f"{int(row[0]):02d}{int(row[1]):05d}", row[2])
        return index

    @cached_property
    def state_names(self) -> dict[str, str]:
        given = {code[:2]: state for code, (_, state, _) in self._newest.items()}
        return given | {code: name for code, (_, name) in real_states().items()}

    def find_state(self, text: str) -> str | None:
        if text.isdecimal():
            return text.zfill(2)[-2:] if 0 < int(text) < 100 else None
        key = name_key(text)
        made_up = (code for code, name in self.state_names.items() if name_key(name) == key)
        return find_state(text) or next(made_up, None)

    def label(self, code: str) -> str:
        state = self.state_names.get(code[:2], code[:2])
        if len(code) == 2:
            return f"the state of {state} ({code})"
        index = self.counties if len(code) == 5 else self.places
        return f"{index.names[code]}, {state} ({code})"

    def population(self, code: str) -> float | None:
        """The latest estimate of a county or a state."""
        found = self._newest.get(code.ljust(5, "0"))
        return found and found[2]

    @cached_property
    def _newest(self) -> dict[str, tuple[str, str, float | None]]:
        """Name, state's name and population. Each state is as its newest file has it."""
        found: dict[str, tuple[str, str, float | None]] = {}
        vintages: dict[str, int] = {}
        for vintage, path in sorted(self.county_files, reverse=True):
            latest = max(n for n in pq.read_schema(path).names if n.startswith("popestimate"))
            for state, county, *names, people in _distinct(
                path, ["state", "county", "ctyname", "stname", latest]
            ):
                code = f"{int(state):02d}{int(county):03d}"
                if vintages.setdefault(code[:2], vintage) == vintage:
                    found[code] = names[0], names[1], float(people) if people else None
        return found


def bare(name: str) -> str:
    """Without the word for its kind."""
    return re.sub(rf"(?i) ({KINDS})( \(balance\))?$", "", name)


def name_key(name: str) -> str:
    """Letter case, accents, spaces, punctuation and the usual abbreviations do not count."""
    text = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    text = re.sub(rf"^\W*({KINDS}) of (.*)", r"\2 \1", text)
    text = re.sub(r" (co|cnty)\.?$", " county", text)
    return "".join(SHORT_FORMS.get(word, word) for word in re.findall(r"[a-z\d]+|&", text))


def _distinct(path: Path, columns: Iterable[str]) -> Iterator[tuple[str, ...]]:
    names = list(columns)
    with pq.ParquetFile(path) as file:
        rows = file.read(names, use_threads=False).group_by(names, use_threads=False).aggregate([])
    return zip(*(rows[name].to_pylist() for name in names), strict=True)

"""Turn what a column of a user's table says of each area into the area's full code."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from cohortcast.landing.areas.gazetteer import Gazetteer, Index, bare, name_key
from cohortcast.landing.tables.spelling import check_not_error

NATION = "00"
# Stands for a row headed Total, which may be a state's figure or only a sum.
TOTAL = "total"
NATION_NAMES = ("us", "usa", "unitedstates", "nation", "national")
WHOLE_STATE = re.compile(r"(?i)(?:state of )?(.*?)\W*(?:\bstate\W?wide|\bstate)?\W*(?:\btotal)?\W*")
# So many areas, nearly all of one state, say which state a table is about.
TELLING_AREAS = 10
TELLING_SHARE = 0.9


@dataclass(frozen=True)
class Typed:
    """A row's cells about one area. Any may be empty, and the first may hold a name."""

    code: str
    name: str
    state: str

    @property
    def text(self) -> str:
        return self.code or self.name


def full_code(text: str, column: str) -> str | None:
    """For a code that needs nothing else to be understood."""
    width = 7 if column == "place_fips" else 5
    if text.isdecimal() and int(text) > 10 ** (width - 2) and int(text) < 10**width:
        return str(int(text)).zfill(width)
    return None


@dataclass
class Resolver:
    """For one column of one table, since its cells are read in the light of each other."""

    gazetteer: Gazetteer
    # geoid (a county or a state), county_fips or place_fips.
    column: str
    rows: Sequence[Typed]
    # Of the columns that hold the codes and the names.
    code_heading: str
    name_heading: str

    def resolve(self, row: Typed) -> str | None:
        """None for no area. ValueError says what is wrong with the cell."""
        if code := full_code(row.text, self.column):
            self._check_agreement(code, row)
            return code[:2] if self._takes_states and code.endswith("000") else code
        if not row.text:
            return self._state_of(row) if self._takes_states else None
        if row.text.isdecimal():
            return self._short_code(row)
        return self._named(row)

    @property
    def _takes_states(self) -> bool:
        return self.column == "geoid"

    @property
    def _index(self) -> Index:
        return self.gazetteer.places if self.column == "place_fips" else self.gazetteer.counties

    @property
    def _level(self) -> str:
        return "place" if self.column == "place_fips" else "county"

    def _state_of(self, row: Typed) -> str | None:
        if not row.state:
            return None
        if name_key(row.state) in NATION_NAMES or not row.state.strip("0"):
            return NATION
        if state := self.gazetteer.find_state(row.state) or full_code(row.state, "geoid"):
            return state.removesuffix("000")
        raise ValueError(f"is in '{row.state[:40]}', which is no state")

    def _check_agreement(self, code: str, row: Typed) -> None:
        if row.code and "county" in self.name_heading.lower() and code in self._index.names:
            named = self._index.find(row.name, [code[:2]])
            if named and code not in named:
                label = self.gazetteer.label
                raise ValueError(f"is {label(code)}, but its row names {label(named[0])}")

    @cached_property
    def _states(self) -> frozenset[str]:
        """Those of the build, unless the table is plainly about one state."""
        built = self.gazetteer.states
        texts = {row.text for row in self.rows if row.text and not row.text.isdecimal()}
        fits = Counter(s for text in texts for s in {c[:2] for c in self._index.find(text, None)})
        for state, count in fits.most_common(1):
            if count >= max(TELLING_AREAS, TELLING_SHARE * len(texts)):
                return frozenset([state])
        return built

    def _short_code(self, row: Typed) -> str:
        number, state = int(row.text), self._state_of(row)
        width = 5 if self.column == "place_fips" else 3
        if number >= 10**width:
            raise ValueError(f"is not the code of a {self._level}")
        if self._takes_states and not self._is_county_code(row):
            return f"{number:02d}"
        states = [state] if state else sorted(self._states)
        if self._takes_states and not number and len(states) == 1:
            return states[0]
        codes = [each + str(number).zfill(width) for each in states]
        found = codes if state else [code for code in codes if code in self._index.names]
        if len(found) > 1 and (named := set(found) & set(self._index.find(row.name, states))):
            found = sorted(named)
        if not found:
            raise ValueError(
                f"is not a {self._level}'s code in {self._listed(states)}. Give all its "
                f"{width + 2} digits, with the state's two first"
            )
        return self._only(found)

    def _is_county_code(self, row: Typed) -> bool:
        """A number under 100 may be a state, or a county that has lost its zeros."""
        if len(row.text) == 3 or int(row.text) > 99:
            return True
        state = row.text.zfill(2)
        if row.state:
            return self._state_of(row) != state or self._names_a_county(row)
        if self._names_a_county(row):
            return True
        return self._column_holds_counties

    def _names_a_county(self, row: Typed) -> bool:
        found = self._index.find(row.name, self._states) if row.code else []
        return any(int(code[2:]) == int(row.text) for code in found)

    @cached_property
    def _column_holds_counties(self) -> bool:
        texts = {row.text for row in self.rows if row.text.isdecimal()}
        short = {int(text) for text in texts if len(text) < 3} - {0}
        built = set(map(int, self.gazetteer.states))
        # Beside codes that have kept their zeros or their state, a short one is a state's.
        if any(len(text) > 3 or text.startswith("0") for text in texts if int(text)):
            return False
        counties = {int(code[2:]) for code in self._index.names if code[:2] in self._states}
        if not short or not short <= counties:
            return any(len(text) == 3 for text in texts)
        heading = (self.code_heading or self.name_heading).lower()
        are_states = all(f"{number:02d}" in self.gazetteer.state_names for number in short)
        if not are_states or any(len(text) == 3 for text in texts):
            return True
        if "county" in heading and not short & built:
            return True
        if "county" not in heading and (short <= built or not short & built):
            return False
        raise ValueError(
            "could be a state's code, or a county's without its zeros. Give a county's five "
            "digits, and a state by name"
        )

    def _named(self, row: Typed) -> str:
        check_not_error(row.text)
        name, state = row.text, self._state_of(row)
        start, _, end = name.rpartition(",")
        if start and (stated := self.gazetteer.find_state(end.strip())):
            name, state = start, stated
        states = [state] if state else self._states
        found = self._index.find(name, states)
        if self._takes_states and (whole := self._whole(name, states, found)):
            return whole
        if found:
            return self._only(found)
        nearest = self._index.nearest(name, states)
        elsewhere = (
            []
            if state or nearest or self._states != self.gazetteer.states
            else self._index.find(name, None)
        )
        if len(elsewhere) == 1:
            return elsewhere[0]
        if self.gazetteer.find_state(name) in states:
            raise ValueError(f"is a state, and each row of this table is for one {self._level}")
        listed = map(str.strip, re.split(r"[,;/&]| and ", name))
        if sum(bool(self._index.find(each, {*states, *self._states})) for each in listed) > 1:
            raise ValueError(f"names more than one {self._level}: give each a row of its own")
        advice = f"Did you mean {nearest}?" if nearest else "Give its code, or add its state"
        raise ValueError(f"is no {self._level} of {self._listed(states)}. {advice}")

    def _whole(self, name: str, states: Collection[str], counties: list[str]) -> str | None:
        """The nation or a state, if the name is of one."""
        key = name_key(name)
        if key in NATION_NAMES:
            return NATION
        if key in ("total", "totals", "grandtotal", "sum", "allcountiestotal"):
            return TOTAL
        rest = WHOLE_STATE.fullmatch(name)
        if rest and not rest[1] and "state" in key:
            return self._only(sorted(states)) if states else None
        state = self.gazetteer.find_state(rest[1]) if rest else None
        if not (state and counties):
            return state
        if state not in states:
            return None
        # In a list of counties, the state of New York is told from the county by how it is typed.
        names = [row.text for row in self.rows if self._index.find(row.text, states)]
        if len(names) < TELLING_AREAS:
            return self._only([state, *counties])
        return state if sum(bare(each) != each for each in names) > len(names) / 2 else None

    def _only(self, codes: Sequence[str]) -> str:
        if len(codes) == 1:
            return codes[0]
        labels = " and ".join(map(self.gazetteer.label, codes[:2]))
        more = f", and {len(codes) - 2} more" if len(codes) > 2 else ""
        raise ValueError(f"fits both {labels}{more}. Give the full code")

    def _listed(self, states: Collection[str]) -> str:
        names = [self.gazetteer.state_names.get(state, state) for state in sorted(states)]
        return " or ".join(names) if 0 < len(names) <= 3 else "this build's states"

"""Set a row of headings against each of the users' layouts."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from cohortcast.landing.layouts import LAYOUTS, Column, Kind, Layout
from cohortcast.landing.own.headings import (
    NAME_OF,
    STATE,
    Slot,
    figure_of,
    is_known,
    is_misspelt,
    key_of,
    slots,
    year_in,
)
from cohortcast.landing.own.names import Named, Names, words_of

NOTE = re.compile(
    r"\b(note|comment|remark|source|reference|citation|name|label|title|desc|description|reason"
    r"|rationale|basis|author|contact|url|link|entered|updated|revised|added|announced|approved"
    r"|published|created|modified|vintage|base year)s?\b"
)
MEASURE = re.compile(
    r"fert|surviv|migra|tfr|asfr|expectan|^e0$|quarters|headship|householdsize|perhousehold|vacan"
)
MEASURE_HEADING = re.compile(
    r"tfr|totalfertilityrate(tfr)?|netmigra(tion|nts)|lifeexpectancy(atbirth)?|e0|asfr"
    r"|(fertility|survival|(net)?migration|headship|vacancy)rate"
    r"|(average)?householdsize|personsperhousehold"
)
BARE_ENDS = {
    **dict.fromkeys(("from", "start", "begin"), "year_from"),
    **dict.fromkeys(("to", "end", "through", "until"), "year_to"),
}
NUMBER = re.compile(r"[^\w#]*\d[\d\W]*([eE][+-]?\d+)?")


@dataclass
class Match:
    layout: Layout
    named: Named
    cells: list[str]
    row_index: int
    # The first rows under the header.
    sample: Sequence[list[str]]
    # By slot.
    positions: dict[str, int] = field(default_factory=dict)
    # By position, where each year, or each area, has a column of its own.
    years_across: dict[int, str] = field(default_factory=dict)
    areas_across: dict[int, str] = field(default_factory=dict)
    # The same for each sex, measure or type, and which of those it is.
    labels_across: dict[int, str] = field(default_factory=dict)
    across_slot: str | None = None
    # The heading that comes close to a missing column, by that column.
    misspelt: dict[str, str] = field(default_factory=dict)
    is_in_own_words: bool = True

    @property
    def missing(self) -> list[Column]:
        given = {each.name for name in self.positions for each in self.slots[name].fills}
        figure = figure_of(self.layout)
        if figure and self.across:
            given |= {figure.name, self.across_slot or ("year" if self.years_across else "geoid")}
        return [each for each in self.layout.columns if each.is_required and each.name not in given]

    @property
    def across(self) -> dict[int, str]:
        return self.years_across or self.areas_across or self.labels_across

    @property
    def slots(self) -> dict[str, Slot]:
        return slots(self.layout.name)

    @property
    def spare(self) -> list[int]:
        """The positions of the columns that are not read."""
        used = {*self.positions.values(), *self.across}
        return [position for position in range(len(self.cells)) if position not in used]

    @property
    def strangers(self) -> list[str]:
        """The headings that are neither read nor notes."""
        headings = (self.cells[position] for position in self.spare)
        return [each for each in headings if each and not NOTE.search(words_of(each))]

    @property
    def found(self) -> int:
        """An area counts once, in however many columns it is given."""
        names = {name.split(".")[0] for name in self.positions if name != STATE}
        is_state_alone = STATE in self.positions and "geoid" in self.slots and "geoid" not in names
        across = 2 if self.years_across else 1 if self.across else 0
        return len(names) + is_state_alone + across + len(self.misspelt)

    @property
    def rank(self) -> tuple[int, int, bool, int]:
        return self.found, -len(self.missing), self.has_our_measures, self.named

    @property
    def has_our_measures(self) -> bool:
        position = self._measure_position
        if self.layout.name != "own_assumptions" or position is None:
            return False
        measures = set(map(key_of, self.values(position)))
        ours = sum(bool(MEASURE.search(each)) for each in measures)
        return ours > 0 and ours >= len(measures) * (0.5 if self.is_headed_measure else 0.8)

    @property
    def is_headed_measure(self) -> bool:
        """Or nearly so, and not by a word that other programs use, such as variable."""
        position = self._measure_position
        is_exact = position is not None and key_of(self.cells[position]) == "measure"
        return is_exact or "measure" in self.misspelt

    @property
    def _measure_position(self) -> int | None:
        heading = self.misspelt.get("measure")
        return self.cells.index(heading) if heading else self.positions.get("measure")

    def values(self, position: int) -> list[str]:
        cells = (row[position].strip() for row in self.sample if position < len(row))
        return list(filter(None, cells))

    def holds_numbers(self, position: int) -> bool:
        values = self.values(position)
        return 2 * sum(bool(NUMBER.fullmatch(each)) for each in values) >= len(values)


def matches(rows: Sequence[list[str]], names: Names) -> list[Match]:
    """Of the first row that is a whole header, or else of the nearest one; best first."""
    layouts = {
        name: names.as_a(each) for name, each in LAYOUTS.items() if each.is_own and each.has_header
    }
    nearest: list[Match] = []
    for index, row in enumerate(rows):
        # In a header of two rows, a column may be named in the upper one only.
        above = rows[index - 1][: len(row)] if index else []
        filled = list(filter(str.strip, above))
        if len(filled) == 1 and not is_known(key_of(filled[0])):
            above = []
        cells = [a.strip() or b.strip() for a, b in zip_longest(row, above, fillvalue="")]
        if sum(map(bool, cells)) < 2 or not "".join(row).strip():
            continue
        blank = (
            Match(LAYOUTS[n], named, cells, index, rows[index + 1 :])
            for n, named in layouts.items()
        )
        found = sorted(filter(_fill, blank), key=lambda match: match.rank, reverse=True)
        if found and (not nearest or found[0].found > nearest[0].found):
            nearest = found
        if found is nearest and any(not match.missing for match in found):
            break
    return nearest


def _fill(match: Match) -> bool:
    keys = list(map(key_of, match.cells))
    for kind in ("own_keys", "usual_keys", *["keys_when_named"] * bool(match.named)):
        for slot in match.slots.values():
            if slot.name not in match.positions:
                position = next(_positions(match, slot, keys, getattr(slot, kind)), None)
                if position is not None:
                    match.positions[slot.name] = position
                    match.is_in_own_words &= kind == "own_keys" or _is_aside(match, slot)
    _find_bare_ends(match, keys)
    _find_columns_across(match)
    _find_labels_across(match, keys)
    # Without ages or sexes, a population by year is more likely a table of totals.
    is_by_year = "date" in match.positions and keys[match.positions["date"]] == "year"
    if is_by_year and match.missing and match.layout.name == "own_population":
        del match.positions["date"]
    for column in match.missing if match.positions else ():
        own_keys = match.slots[column.name].own_keys
        for position in match.spare:
            key = keys[position]
            # A heading such as population_65 says more, and is no slip.
            says_more = any(right in key and len(key) > len(right) + 1 for right in own_keys)
            if not says_more and any(is_misspelt(key, right) for right in own_keys):
                match.misspelt[column.name] = match.cells[position]
    return match.found > 0


def _positions(match: Match, slot: Slot, keys: list[str], wanted: tuple[str, ...]) -> Iterator[int]:
    for key in filter(keys.__contains__, wanted):
        position = keys.index(key)
        if position in match.positions.values():
            continue
        is_figure = slot.fills and slot.fills[0].kind in (Kind.NUMBER, Kind.PEOPLE)
        if is_figure and key not in slot.own_keys and not match.holds_numbers(position):
            continue
        # A geoid may be a county's or a place's. Only its length tells.
        is_long = any(re.search(r"\d{6}$", value) for value in match.values(position))
        if slot.name == "place_fips" and "place" not in key and not is_long:
            continue
        # Other programs' projections have a year too, and their calendars a date.
        is_swapped = {slot.name, key} == {"date", "year"} and not match.layout.holds_totals
        if is_swapped and match.named is not Named.EXACTLY:
            continue
        yield position


def _is_aside(match: Match, slot: Slot) -> bool:
    """A name or a state beside a code."""
    code = slot.name.split(".")[0]
    return slot.is_area and (slot.name == STATE or (code != slot.name and code in match.positions))


def _find_bare_ends(match: Match, keys: list[str]) -> None:
    """Columns headed From and To, which hold years."""
    has_years = any(name.startswith("year") for name in match.positions)
    if has_years or match.layout.name not in ("own_assumptions", "own_events"):
        return
    ends = {
        BARE_ENDS[keys[at]]: at
        for at in match.spare
        if keys[at] in BARE_ENDS and all(map(year_in, match.values(at)))
    }
    if len(ends) == 2 and match.values(ends["year_from"]):
        match.positions |= ends
        match.is_in_own_words = False


def _find_labels_across(match: Match, keys: list[str]) -> None:
    """A column of figures for each sex, for each measure, or for each type of group quarters."""
    figure = figure_of(match.layout)
    if not figure or not match.positions or match.across:
        return
    # Beside such columns, a figure that was found is their sum.
    if figure.name in match.positions and not {"sex", "type"} & {c.name for c in match.missing}:
        return
    numbers = [at for at in match.spare if keys[at] and match.holds_numbers(at)]
    slot, found = "sex", [at for at in numbers if re.fullmatch("(fe)?males?|(wo)?men", keys[at])]
    if match.layout.name == "own_group_quarters":
        slot, found = "type", numbers if match.named is Named.EXACTLY and numbers[1:] else []
    elif match.layout.name == "own_assumptions" and "measure" not in match.positions:
        slot, found = "measure", [at for at in numbers if MEASURE_HEADING.fullmatch(keys[at])]
        # Beside births or a population, migration is a result and no assumption.
        found = found if len(found) == len(match.strangers) else []
    elif len(found) != 2 or not (match.named or "measure" in match.positions):
        return
    if found and slot in match.slots and slot not in match.positions:
        match.labels_across, match.across_slot = {at: match.cells[at] for at in found}, slot
        match.positions.pop(figure.name, None)
        match.is_in_own_words = False


def _find_columns_across(match: Match) -> None:
    figure, given = figure_of(match.layout), match.positions
    if not figure or figure.name in given or "year" not in match.slots:
        return
    is_totals = match.layout.holds_totals
    if not given.keys() & {"year", "year_from", "year_to"}:
        years = {at: year for at in match.spare if (year := year_in(match.cells[at]))}
        # Among other numbers, a year is a cell of data and no heading.
        if any(NUMBER.fullmatch(match.cells[at]) for at in match.spare if at not in years):
            years = years if len(years) > 1 and match.named else {}
        is_bare = (
            bool(years)
            and not given
            and len(years) == sum(map(bool, match.cells))
            and 0 not in years
        )
        if is_totals and is_bare:
            given[NAME_OF.format("geoid")] = min(years) - 1
        if given and (is_totals or match.has_our_measures or match.named):
            match.years_across = years
    elif is_totals and list(given) == ["year"]:
        headed = [at for at in match.spare if match.cells[at]]
        if all(match.values(at) and match.holds_numbers(at) for at in headed):
            match.areas_across = {at: match.cells[at] for at in headed}
    match.is_in_own_words &= not (match.years_across or match.areas_across)

"""The columns of a user's table that are not read. One that would narrow a row is refused."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from cohortcast.landing.own import keys
from cohortcast.landing.own.headings import AREA_COLUMNS, STATE, is_misspelt, key_of, year_in
from cohortcast.landing.own.matching import NOTE, Match
from cohortcast.landing.own.names import words_of
from cohortcast.landing.own.rows import SCALED


@dataclass(frozen=True)
class Restriction:
    """A way in which a row may be narrowed, and the headings and values that suggest it."""

    what: str
    advice: str
    heading: str
    values: str = "(?!)"
    # It makes a table of totals one of a part of the population.
    is_part: bool = False


RESTRICTIONS = (
    Restriction(
        "age",
        "age, or age_from and age_to",
        r"ages?|aged|agegr\w*|cohort|youngest|oldest|grades?",
        rf"(age[sd]? )?(\d\d?{keys.TO}\d\d?|\d\d{keys.AND_OVER}|(under |<)\d\d?)( years.*)?",
        is_part=True,
    ),
    Restriction("sex", "sex", r"sex(es)?|gender", r"(fe)?males?|(wo)?men|[mf]", is_part=True),
    Restriction(
        "race",
        "race",
        r"race|racial|ethnic\w*|hisp\w*|latino",
        r"(non.?hispanic |nh )?(white|black|asian|aian|american indian).*|(no[nt].?)?hispanic.*",
        is_part=True,
    ),
    Restriction(
        "year",
        "year, or year_from and year_to",
        r"years?|yrs?|fy|period|date|decade|start\w*|begin\w*|end\w*|from|to|until|through|thru"
        r"|since|when|duration|horizon",
        rf"(july )?20[1-9]\d({keys.TO}(20)?\d\d|{keys.AND_OVER})?",
    ),
    Restriction(
        "place",
        "geoid",
        r"place|city|town|township|municipality|tract|zip|zcta|district|taz",
    ),
    Restriction(
        "area",
        "geoid",
        r"count(y|ies)|cnty|state|fips|geo\w*|areas?|region|metro|msa|cbsa|where|locality|parish",
        r"\d{4,5}|\d{7}us\d*|.* (county|parish|borough)(,.*)?",
    ),
    Restriction("scenario", "scenario", r"scenarios?|scen|variant|series|alternative|case"),
)
EVERYONE = re.compile(r"|total|both( sexes)?|all \w+|persons|0 ?\+|-+")
COUNTER = re.compile(r"\b(id|no|number|row|line|index|order|rank|priority|page|version|unnamed)\b")
END = re.compile(r"\b(lo|hi|low|high|min|max|lower|upper|top|bottom)\b")
SWITCH = re.compile(r"(is )?(active|enabled|included?|used?|apply|applied|status)")
OFF = re.compile(
    r"0|no?|f|false|off|inactive|excluded?|cancell?ed|withdrawn|denied|rejected|dropped|expired"
    r"|superseded|on hold"
)
UNIT = re.compile(r"units?|scale|multiplier|operation|mode|method|type|kind")
OTHER_UNIT = re.compile(r"per ?(1|thousand)|percent|%|multipl|factors?\b|relative|^add|^1,?000$")
PORTION = re.compile(r"\b(share|percent|pct|weight|fraction|part|partial|portion)\b|%")
WHOLE = re.compile(r"1(00)?([.,]0+)?%?|whole|entire|full|no?")
COMPONENT = re.compile(r"fertil|mortal|migra|birth|death|tfr|surviv|expectan")
NOT_PEOPLE = re.compile(r"household|housing|quarters|births|deaths|migra|employ|jobs|labou?r|enrol")
DERIVED = re.compile(r"change|growth|percent|pct|%|rate|share|rank|diff|apr|census|base|\d \d")


@dataclass(frozen=True)
class Objection:
    cause: str
    is_part: bool = False


def twins(match: Match) -> Iterator[Objection]:
    """Columns that say the same thing twice, or that are an optional one misspelt."""
    years = list(match.years_across.values())
    if repeated := next((year for year in years if years.count(year) > 1), None):
        yield Objection(f"it has several columns for {repeated}: keep one", is_part=True)
    for position in match.spare:
        heading, key = match.cells[position], key_of(match.cells[position])
        for name, slot in match.slots.items():
            if name in match.positions and key in slot.own_keys:
                twin = match.cells[match.positions[name]]
                yield Objection(
                    f"the columns {twin} and {heading} stand for the same thing: keep one, or give "
                    "each table a sheet of its own"
                )
                break
            is_close = any(is_misspelt(key, right) for right in slot.own_keys)
            if name not in match.positions and is_close and not NOTE.search(words_of(heading)):
                yield Objection(
                    f"the column {heading} is not known. If it is {name.split('.')[-1]}, name it "
                    "so; if not, remove it"
                )
                break


def objection(match: Match, position: int, rows: Sequence[Mapping[str, str]]) -> Objection | None:
    """`rows` are the distinct ones: the column's cell as `value`, beside the row's keys."""
    heading = match.cells[position] or f"number {position + 1}, which has no heading,"
    words = words_of(match.cells[position])
    rows = [row for row in rows if not EVERYONE.fullmatch(_plain(row["value"]))]
    values = {_plain(row["value"]) for row in rows}
    is_label = re.search(r"\b(age|sex|race)\b.*\b(name|label|desc)", words)
    if not rows or (NOTE.search(words) and not is_label):
        return None
    for each in RESTRICTIONS:
        by_values = 2 * sum(bool(re.fullmatch(each.values, v)) for v in values) > len(values)
        by_values |= each.what == "age" and _may_be_ages(match, words, values)
        by_heading = re.search(rf"\b({each.heading})\b", words)
        if each.what in ("year", "area"):
            by_values = by_values and _may_be_keys(match, position, rows)
        if by_heading or by_values:
            if not all(_adds_nothing(each, match, words, row) for row in rows):
                return _narrows(each, match, heading)
            if by_heading:
                return None
    return _alters(match, heading, words, values)


def _may_be_ages(match: Match, words: str, values: set[str]) -> bool:
    """Small whole numbers, in a table that could give ages and has no column for them."""
    has_ages = any(slot.startswith("age") for slot in match.positions)
    if has_ages or "age" not in match.slots or not words or COUNTER.search(words):
        return False
    if not all(value.isdecimal() and int(value) <= 100 for value in values):
        return False
    return bool(END.search(words)) or ("measure" in match.positions and max(map(int, values)) > 12)


def _may_be_keys(match: Match, position: int, rows: Sequence[Mapping[str, str]]) -> bool:
    """Numbers that look like years or codes are not, as row numbers or beside another state."""
    if not match.layout.is_instruction or not (position or match.cells[position]):
        return False
    codes = (
        (row["value"].strip().zfill(5), row.get("geoid", "").strip().zfill(2)[:2]) for row in rows
    )
    return all(
        len(code.lstrip("0")) < 5 or not code.isdecimal() or state in ("00", code[:2])
        for code, state in codes
    )


def _narrows(restriction: Restriction, match: Match, heading: str) -> Objection:
    what, label = restriction.what, match.layout.label
    if restriction.is_part and match.layout.holds_totals:
        cause = f"its column {heading} splits it by {what}, and a total is for everyone in an area"
        return Objection(cause, is_part=True)
    if what == "place":
        return Objection(
            f"its column {heading} is for a place, and a {label} is for counties and states", True
        )
    if what in match.slots or (what == "area" and STATE in match.slots):
        return Objection(
            f"the column {heading} is not known, but looks as if it gave the {what}. If so, name "
            f"it {restriction.advice}; if not, remove it or head it notes"
        )
    return Objection(
        f"the column {heading} looks as if it gave the {what}, and a {label} is not by {what}. "
        "Remove it, or head it notes"
    )


def _adds_nothing(
    restriction: Restriction, match: Match, words: str, row: Mapping[str, str]
) -> bool:
    """It only says again, or describes, what the row's own keys say."""
    what, value = restriction.what, row["value"]
    if what in ("area", "place"):
        cells = [row.get(name + end, "") for name in AREA_COLUMNS for end in ("", ".name")]
        has_county = any(len(_plain(cell)) > 2 for cell in cells)
        if what == "place":
            return has_county and not (match.layout.holds_totals or "measure" in match.positions)
        return has_county or words in ("geo level", "geo type", "geography type", "area type")
    if what == "year":
        given = [_plain(row.get(name, "")) for name in ("year", "year_from", "year_to", "date")]
        years = set(re.findall(r"\d{4}", " ".join(given)))
        if match.years_across:
            return bool(DERIVED.search(words))
        mentioned = set(re.findall(r"\d{4}", value))
        return bool(years) and (words == "date" or (bool(mentioned) and mentioned <= years))
    if what == "age":
        given = [_plain(row.get(name, "")) for name in ("age", "age_from", "age_to")]
        ages = set(re.findall(r"\d+", " ".join(given)))
        is_band = re.search(r"\D", value.strip()) and set(re.findall(r"\d+", value)) <= ages
        return bool(ages) and bool(is_band or not match.layout.is_instruction)
    return what == "sex" and bool(_plain(row.get("sex", "")))


def _alters(match: Match, heading: str, words: str, values: set[str]) -> Objection | None:
    """Columns that would switch a row off, or change what its figure means."""
    layout = match.layout
    if SWITCH.fullmatch(words) and any(map(OFF.fullmatch, values)):
        return Objection(f"the column {heading} cannot switch a row off: delete those rows")
    if UNIT.fullmatch(words) and any(OTHER_UNIT.search(v) or SCALED.search(v) for v in values):
        return Objection(
            f"the column {heading} gives a unit, which is not applied: convert the figures"
        )
    is_for_cohorts = layout.is_instruction and "sex" in match.slots
    if is_for_cohorts and re.search(r"\b((fe)?males?|(wo)?men)\b", words):
        return Objection(f"the column {heading} is not applied: give a row for each sex")
    is_in_part = layout.name == "own_regions" and PORTION.search(words)
    if is_in_part and not all(map(WHOLE.fullmatch, values)):
        return Objection(f"the column {heading} is not applied: a region is of whole counties")
    if layout.name in ("own_households", "own_householders") and words == "tenure":
        return Objection(f"the column {heading} splits the households: add up owners and renters")
    if layout.name == "own_scenarios" and COMPONENT.search(words):
        if re.search("tfr|total fert|expectan", words):
            return Objection(f"the column {heading} is a target: give it as an assumption")
        known = [column.name for column in layout.columns if column.name[:5] in words]
        advice = " or ".join(known or [column.name for column in layout.columns[2:-1]])
        return Objection(f"the column {heading} is not known. If it is {advice}, name it so")
    if layout.holds_totals and any(map(NOT_PEOPLE.search, values)):
        return Objection(f"its column {heading} names something other than the population", True)
    is_figures = all(keys.digits_of(value) for value in values) and not DERIVED.search(words)
    if match.years_across and is_figures and re.search(r"\d", words) and not year_in(words):
        return Objection(
            f"the column {heading} is not known. If it is a July, head it with the year alone"
        )
    return None


def _plain(text: str) -> str:
    try:
        return keys.plain(text)
    except ValueError:
        return text

"""The headings under which people type each column, and which column a heading stands for."""

import difflib
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

from cohortcast.landing.layouts import LAYOUTS, Column, Kind, Layout
from cohortcast.landing.tables.headers import heading_key

AREA_COLUMNS = ("place_fips", "county_fips", "geoid")
# An area is read from up to three columns: its code, its name and its state.
NAME_OF = "{}.name"
STATE = "area.state"
SPANS = ("year", "age")
# A whole cell, or a whole heading, such as 2030, "July 2030", "7/1/2030" or POP_2030.
JULY_OF_YEAR = re.compile(
    r"(?:total|pop(?:ulation)?|proj(?:ected|ection)?|est(?:imated?)?|forecast|target|control|year"
    r"|july?(?:1st|0?1)?|0?1(?:st)?july?|0?70?1|0?10?7|[pyx])*?((?:19|20|21)\d\d)"
    r"(?:0?70?1|july?1?|total|pop(?:ulation)?|proj(?:ected|ection)?|est(?:imated?)?|forecast|target"
    r"|000000|[pe])*"
)
ASIDE = re.compile(r"(?i)[(\[](in )?(years?|persons|people|number|fips|optional|july 1)[)\]]")


def _ends(nouns: str, words: str) -> str:
    pairs = product(nouns.split(), words.split())
    return " ".join(f"{noun}{word} {word}{noun}" for noun, word in pairs)


FIRST = "from start starting begin beginning first min minimum lower low lo"
LAST = "to end ending last final max maximum upper high hi through until"
CODES = "geoid fips fipscode geoid10 geoid20 geocode geofips areacode areafips code"
COUNTY_CODES = (
    "countycode countyfipscode fipscounty cofips ctyfips cntyfips countyfp countyid stcou"
)
AREA_NAMES = "area areaname geography geographyname geographicarea geoname jurisdiction location"
COUNTY_NAMES = "county counties countyname ctyname cnty countycity countyorstate locality parish"
# By column. They are taken only where a table has no column under its own name.
USUAL = {
    "geoid": f"{CODES} {COUNTY_CODES} stcofips",
    "county_fips": f"{CODES} {COUNTY_CODES} stcofips",
    "place_fips": f"{CODES} placecode placefp placeid",
    "geoid.name": f"{COUNTY_NAMES} {AREA_NAMES}",
    "county_fips.name": f"{COUNTY_NAMES} {AREA_NAMES}",
    "place_fips.name": "place placename city cityname town municipality",
    STATE: "statefips state statename stname statecode statefp st stateabbr stusps",
    "year": "yr years period projectionyear targetyear calendaryear yearrange "
    "openingyear completionyear effectiveyear eventyear",
    "year_from": _ends("year yr", FIRST),
    "year_to": _ends("year yr", LAST),
    "age": "ages agegroup agegroups ageband agerange agegrp ageclass agecategory agecohort "
    "agebracket ageyears singleage ageofmother mothersage maternalage ageofhouseholder "
    "householderage",
    "age_from": _ends("age", FIRST) + " youngest youngestage",
    "age_to": _ends("age", LAST) + " oldest oldestage",
    "date": "asof asofdate referencedate estimatedate censusdate censusyear",
    "sex": "sexname sexlabel",
    "race": "raceethnicity ethnicity racegroup racename raceeth raceorigin racehispanicorigin "
    "raceandhispanicorigin raceandethnicity",
    "scenario": "scenarios scenarioname",
    "source": "series variant",
    "name": "eventname project projectname description",
    "measure": "variable indicator parameter metric assumption component",
    "value": "rate amount values",
    "people": "persons netpeople numberofpeople",
    "population": "pop totalpopulation totalpop totpop populationtotal projectedpopulation "
    "popestimate populationprojection populationestimate targetpopulation",
    "households": "totalhouseholds numberofhouseholds",
    "housing_units": "totalhousingunits",
    "rate": "participationrate enrollmentrate enrolmentrate",
    "qx": "deathprobability probabilityofdying",
    "ex": "lifeexpectancy",
}
# Too common to tell a table by, so taken only where the file's name says what it is.
WHEN_NAMED = {
    "population": "total target control value people persons residents count projection estimate",
    "people": "change netchange migrants netmigrants residents count number value",
    "rate": "value",
    "date": "year",
}
ONLY_WHEN_NAMED_AS = {("own_scenarios", "scenario"): "name", ("own_events", "year"): "date"}
ONLY_IN_TOTALS = {"year": "date", "geoid.name": "name"}


@dataclass(frozen=True)
class Slot:
    """What one heading of a table may be taken for."""

    name: str
    # The layout's columns that it gives.
    fills: tuple[Column, ...]
    own_keys: tuple[str, ...]
    usual_keys: tuple[str, ...]
    keys_when_named: tuple[str, ...]

    @property
    def is_key(self) -> bool:
        """It is landed as typed, to be read together with the other cells of its area or span."""
        return self.name.split(".")[0].split("_")[0] in SPANS or self.is_area

    @property
    def is_area(self) -> bool:
        return self.name == STATE or self.name.split(".")[0] in AREA_COLUMNS


@cache
def slots(layout_name: str) -> dict[str, Slot]:
    layout = LAYOUTS[layout_name]
    columns = {column.name: column for column in layout.columns}
    found = {}

    def add(name: str, fills: list[Column], own: tuple[str, ...] = ()) -> None:
        extra = ONLY_IN_TOTALS.get(name, "") if layout.holds_totals else ""
        usual = tuple(f"{USUAL.get(name, '')} {extra}".split())
        named = tuple(ONLY_WHEN_NAMED_AS.get((layout_name, name), WHEN_NAMED.get(name, "")).split())
        found[name] = Slot(name, tuple(fills), tuple(map(heading_key, own)), usual, named)

    for name in AREA_COLUMNS:
        if column := columns.get(name):
            add(name, [column], tuple(h for h in column.headings if h != "state_fips"))
    for column in layout.columns:
        if column.name not in AREA_COLUMNS and column.name.split("_")[0] not in SPANS:
            add(column.name, [column], column.headings or (column.name,))
    for name in AREA_COLUMNS:
        if column := columns.get(name):
            add(NAME_OF.format(name), [column])
    if columns.keys() & set(AREA_COLUMNS):
        add(STATE, [columns["geoid"]] if "geoid" in columns else [], ("state_fips",))
    for span in SPANS:
        ends = [each for name, each in columns.items() if name.split("_")[0] == span]
        if ends:
            add(span, ends, (span,))
            add(f"{span}_from", ends[:1], (f"{span}_from",))
            add(f"{span}_to", ends[1:], (f"{span}_to",))
    return found


def figure_of(layout: Layout) -> Column | None:
    """The column that holds what a row has to say."""
    kinds = (Kind.NUMBER, Kind.PEOPLE)
    figures = [each for each in layout.columns if each.is_required and each.kind in kinds]
    return figures[-1] if figures else None


@lru_cache(maxsize=4096)
def key_of(heading: str) -> str:
    return heading_key(ASIDE.sub("", heading))


def year_in(text: str) -> str | None:
    """The year of which the text names July, or no month."""
    key = heading_key(re.sub(r"(?<=\d{4})\.0+$", "", text))
    found = JULY_OF_YEAR.fullmatch(key) if len(key) < 40 and not re.search("[+<>%]", text) else None
    return found[1] if found else None


@lru_cache(maxsize=4096)
def is_misspelt(key: str, right: str) -> bool:
    if is_known(key) or not key or abs(len(key) - len(right)) > 4:
        return False
    is_one_off = len(key) == len(right) >= 4 and sum(map(str.__ne__, key, right)) == 1
    is_shuffled = sorted(key) == sorted(right)
    return is_one_off or is_shuffled or difflib.SequenceMatcher(None, key, right).ratio() >= 0.8


def is_known(key: str) -> bool:
    return key in _every_key()


@cache
def _every_key() -> frozenset[str]:
    every_slot = (
        slot for name, layout in LAYOUTS.items() if layout.is_own for slot in slots(name).values()
    )
    return frozenset(key for slot in every_slot for key in (*slot.own_keys, *slot.usual_keys))

"""What a table's name, title and group headings say of its rows, and its columns do not."""

import re
from collections.abc import Iterator

from cohortcast.landing.own import keys
from cohortcast.landing.own.headings import figure_of
from cohortcast.landing.own.names import words_of
from cohortcast.landing.own.rows import SCALED, OwnTable
from cohortcast.landing.own.spare_columns import Objection

MAX_CAPTION = 60
SOME_AGES = r"aged? \d+|ages \d+|\d+ (\+|plus|and over|and older|or older)|under \d+"
ONE_SEX = r"(fe)?males?|(wo)?men"
ONE_RACE = r"(white|black)(?! (county|hawk|pine|paper))|asian|hispanic|american indian"
PART_OF_POPULATION = re.compile(
    rf"\b({SOME_AGES}|{ONE_SEX}|{ONE_RACE}|children|adults?|seniors|elderly"
    r"|(school|working|voting) age|civilian|household population|group quarters)(?!\w)"
)
NO_RESTRICTION = re.compile(
    rf"\b({ONE_SEX}) (and )?({ONE_SEX})\b|\b(includ(es|ing)|incl)\b.*|\b\d{{4}} \+"
)
# By the column that would say so in each row.
NARROWED = {
    "sex": rf"\b({ONE_SEX})\b",
    # Black Hills and White Sands are places.
    "race": rf"\b({ONE_RACE})($| (non|alone|pop|rate|fert|mort|surv|migr|net|life|assum))",
    "age": rf"\b({SOME_AGES})(?!\w)",
    "scenario": r"^((high|low)( growth| migration)?( scenario| series| variant)?)$",
}
FERTILITY = re.compile(r"(?i)fert|tfr|asfr")
IN_OTHER_UNITS = re.compile(
    r"(?i)\bin (thousands|millions|1?,?000'?s)\b|\((thousands|millions|1?,?000'?s?)\)"
)
IN_OTHER_RATES = re.compile(
    r"(?i)\bper (10{0,2},?000|thousand)\b|\b(five|ten|5|10).year totals?\b|\bcumulative\b"
)


def captions(table: OwnTable) -> list[str]:
    """The short ones. A long line is prose, which may mention anything."""
    every = [table.names.stem, table.sheet or "", *_headings(table)]
    return [each for each in every if 0 < len(each) < MAX_CAPTION]


def objections(table: OwnTable) -> Iterator[Objection]:
    layout = table.header.layout
    above = "\n".join(_headings(table))
    if layout.holds_totals:
        yield from _parts(table)
        if found := SCALED.search(above):
            yield Objection(f"its title says '{found[0]}': give the figures as whole people")
        return
    if figure_of(layout) and (found := IN_OTHER_UNITS.search(above)):
        yield Objection(f"its title says '{found[0]}': give the figures whole")
    if layout.is_instruction and figure_of(layout):
        if found := IN_OTHER_RATES.search(above):
            yield Objection(
                f"its title says '{found[0]}', but a rate is for one person and a count for one "
                "year: convert the figures, and change the title"
            )
        yield from _narrowings(table)


def _headings(table: OwnTable) -> list[str]:
    return [*table.header.title.splitlines(), *table.group_headings]


def _parts(table: OwnTable) -> Iterator[Objection]:
    for text in [*table.names.words, *map(words_of, _headings(table))]:
        if found := PART_OF_POPULATION.search(NO_RESTRICTION.sub("", text)):
            cause = f"its name or title says '{found[0]}', and a total is for everyone in an area"
            yield Objection(cause, is_part=True)


def _narrowings(table: OwnTable) -> Iterator[Objection]:
    """With no such column, the rows of a sheet called Women would be for men too."""
    match = table.match
    given = {name.split("_")[0] for name in match.positions} | {match.across_slot}
    measures = match.values(match.positions["measure"]) if "measure" in match.positions else []
    if all(map(FERTILITY.search, measures or match.labels_across.values() or [""])):
        given.add("sex")
    # A file or a lone sheet called High may be the input of a build of its own.
    rivals = [*table.group_headings, *[table.sheet or ""] * (not table.names.is_only_sheet)]
    for column, pattern in NARROWED.items():
        if column in given or column not in match.slots:
            continue
        for caption in rivals if column == "scenario" else captions(table):
            is_band = column == "age" and re.fullmatch(rf"\d\d?{keys.TO}\d\d?", caption)
            if is_band or re.search(pattern, NO_RESTRICTION.sub("", words_of(caption))):
                yield Objection(
                    f"it is headed {caption}, but a row that names no {column} is for all: add a "
                    f"column {column}, with all in it if that is meant"
                )
                break

"""Rows whose every cell can be read, but which would then say something else than was meant."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.landing.own.headings import NAME_OF, STATE, figure_of, key_of
from cohortcast.landing.own.matching import NOTE
from cohortcast.landing.own.names import words_of
from cohortcast.landing.own.rows import ACROSS, SPARE, OwnTable
from cohortcast.landing.own.spare_columns import OTHER_UNIT
from cohortcast.landing.tables.cells import at_cell
from cohortcast.landing.tables.distinct import distinct_rows
from cohortcast.landing.tables.spelling import bare_number
from cohortcast.landing.tables.table import ROW_NUMBER

NOT_A_SHARE = re.compile(r"^net(migration|migrants)$|tfr|totalfert|expectan|^e0|quarters|^gq|hold")


@dataclass(frozen=True)
class Qualifier:
    """A label beside a figure that would change what the figure means."""

    layouts: tuple[str, ...]
    label: str
    advice: str
    # A negative figure agrees with the label.
    is_a_loss: bool = False


QUALIFIERS = (
    Qualifier(
        ("own_events", "own_planned_housing", "own_assumptions"),
        r"out( ?(flow|migration|migrants))?|loss|leav\w+|departures?|clos(ure|ing)|decrease"
        r"|remov\w+|subtract|minus|demoli\w+",
        "says that the figure is a loss, but it is positive: write a loss as negative",
        is_a_loss=True,
    ),
    Qualifier(
        ("own_events", "own_planned_housing"),
        r"annual(ly)?|yearly|(per|each|every|a) year|recurring",
        "cannot repeat a row: give a row for each year",
    ),
    Qualifier(
        ("own_assumptions", "own_planned_housing"),
        r"cumulative|(five|ten|\d+) years? total|(total )?(over|for) the period",
        "is not applied: give the figure for one year",
    ),
    Qualifier(
        ("own_assumptions",),
        r"(net )?(domestic|international|foreign)( migration)?|immigration",
        "is not applied, and a figure for migration is of domestic and international together",
    ),
)


def check_meanings(table: OwnTable, batch: pa.Table) -> None:
    """`batch` is as typed. The rows at fault go to the table's problems."""
    figure = figure_of(table.header.layout)
    if not figure or not table.header.layout.is_instruction or table.header.layout.holds_totals:
        return
    figures = [ACROSS.format(position) for position in table.match.across] or [figure.name]
    for numbers, cause in (
        *_percentages(table, batch, figures),
        *_qualified(table, batch, figures),
        *_dittos(table, batch),
    ):
        table.refuse(numbers, cause)


Fault = tuple[list[int], str]


def _percentages(table: OwnTable, batch: pa.Table, figures: list[str]) -> Iterator[Fault]:
    """A net migration of 10% would be a tenth of a person."""
    for name in figures if table.header.layout.name == "own_assumptions" else ():
        heading = table.header.fields[name].heading
        for row in batch.filter(pc.match_substring(batch[name], "%")).to_pylist():
            if NOT_A_SHARE.search(key_of(row.get("measure", heading))):
                advice = "is a percentage, and this measure takes the figure itself"
                yield [row[ROW_NUMBER]], at_cell(heading, row[name], advice)


def _qualified(table: OwnTable, batch: pa.Table, figures: list[str]) -> Iterator[Fault]:
    layout, fields = table.header.layout.name, table.header.fields
    spare = map(SPARE.format, table.match.spare)
    labels = [name for name in spare if not NOTE.search(words_of(fields[name].heading))]
    for name in [*labels, *({"type"} & fields.keys())]:
        for text in pc.unique(batch[name]).to_pylist():
            words = words_of(text)
            found = [q for q in QUALIFIERS if layout in q.layouts and re.fullmatch(q.label, words)]
            if name == "type" and layout == "own_assumptions" and OTHER_UNIT.search(text.lower()):
                found = [Qualifier((), "", "is a unit, which is not applied: convert the figure")]
            for qualifier in found:
                numbers = [
                    row[ROW_NUMBER]
                    for row in batch.filter(pc.equal(batch[name], text)).to_pylist()
                    if not qualifier.is_a_loss or any(_is_positive(row[n]) for n in figures)
                ]
                if numbers:
                    yield numbers, at_cell(fields[name].heading, text, qualifier.advice)


def _is_positive(text: str) -> bool:
    return bool(re.match(r"\+?[0.,]*[1-9]", bare_number(text)))


def _dittos(table: OwnTable, batch: pa.Table) -> Iterator[Fault]:
    """An area typed once, at the head of its rows, leaves cells that would mean every county.

    Under the manual's headings an empty code does mean that, and so does one in a row that gives
    the others what a county has been given.
    """
    match = table.match
    areas = [name for name in ("geoid", NAME_OF.format("geoid"), STATE) if name in match.positions]
    if not set(areas) - {STATE}:
        return
    about = [
        name
        for name in match.positions
        if name not in areas and (match.slots[name].is_key or name in ("measure", "sex", "race"))
    ]
    cells, indices = distinct_rows(batch, [*areas, *about])
    rows = [tuple(cells[index]) for index in indices.to_pylist()]
    typed = ["".join(row[: len(areas)]).strip() for row in rows]
    heading = table.header.fields[areas[0]].heading
    is_a_name = re.search(r"[^\W\d]{2}", rows[0][0])
    is_plain = key_of(heading) in match.slots["geoid"].own_keys and not is_a_name
    if is_plain or key_of(typed[0]) in ("", "all", "na"):
        return
    given = {row[len(areas) :] for row, area in zip(rows, typed, strict=True) if area}
    numbers = [
        number
        for number, row, area in zip(batch[ROW_NUMBER].to_pylist(), rows, typed, strict=True)
        if not area and row[len(areas) :] not in given
    ]
    if numbers:
        advice = "is empty, which could mean the area above or every county: name it, or write all"
        yield numbers, at_cell(heading, "", advice)

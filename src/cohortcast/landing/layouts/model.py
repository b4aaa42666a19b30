"""The terms in which a layout is declared."""

import math
from dataclasses import dataclass, replace
from enum import Enum


class Kind(Enum):
    TEXT = "text"
    WHOLE = "a whole number"
    PEOPLE = "a number of people"
    NUMBER = "a number"
    DATE = "a date"
    AS_TYPED = "anything"


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind = Kind.TEXT
    # How files head it, if not by its name. Letter case, spaces and punctuation never count.
    headings: tuple[str, ...] = ()
    is_required: bool = True
    # The spellings of "no value", in lower case. With none, every row must have a value.
    blanks: tuple[str, ...] = ()
    low: float = 0
    high: float = math.inf
    # One column for each year, headed by this name and the year.
    is_yearly: bool = False
    # In a fixed-width file: the first and last position, counted from 1.
    span: tuple[int, int] | None = None

    def optional(self, *blanks: str) -> "Column":
        """The same column, which a file may leave out or leave empty."""
        return replace(self, is_required=False, blanks=("", *self.blanks, *blanks))


@dataclass(frozen=True)
class Layout:
    """`name` is also the name of the dbt source that the layout's files are landed in."""

    name: str
    label: str
    columns: tuple[Column, ...]
    # The columns that may say which state a row belongs to; the first that a file has is used.
    state_columns: tuple[str, ...] = ()
    # What the file's name, title or content say about all its rows. Each becomes a column.
    facts: tuple[str, ...] = ()
    # Matches the agency's name or title for such a file, so that a broken one is not just skipped.
    # For a user's table: whole words of its file's or sheet's name, in lower case.
    known_as: str | None = None
    # Matches a whole line of a fixed-width file.
    line_pattern: str | None = None
    # Says what to project. It may have no rows, and none is left out for its state: a build
    # reports those that it cannot use, since a mistyped code may look like another state's.
    is_instruction: bool = False
    # Filled by a reader only, and never told from a header.
    is_from_reader: bool = False

    @property
    def is_own(self) -> bool:
        return self.name.startswith("own_")

    @property
    def has_header(self) -> bool:
        return not (self.line_pattern or self.is_from_reader)

    @property
    def holds_totals(self) -> bool:
        """Totals by area and year, of which it is decided later whether they bind."""
        return self.name == "own_control_totals"


class UnsupportedError(Exception):
    """The file is sound, but of a kind that is not read. It is listed as skipped."""


def whole(name: str, *headings: str, low: float = 0, high: float = math.inf) -> Column:
    return Column(name, Kind.WHOLE, headings, low=low, high=high)


def year(name: str = "year", *headings: str) -> Column:
    return whole(name, *headings, low=1900, high=2200)


def state_code(name: str, *headings: str) -> Column:
    return whole(name, *headings, high=99)


def county_code(name: str, *headings: str) -> Column:
    """With its state's code before it."""
    return whole(name, *headings, low=1001, high=99_999)

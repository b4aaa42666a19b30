"""What the name of a file or sheet, or the flag that it was given with, says of its table."""

import re
from dataclasses import dataclass
from enum import IntEnum

from cohortcast.landing.layouts import Layout

CONTROLS = "--controls"
COMPARE = "--compare"
ENDINGS = re.compile(r"(\.[A-Za-z]{2,4})+$")
FILLER = re.compile(
    r"\b(v?\d+|copy|of|my|our|own|new|final|draft|table|county|state|population|totals?)\b"
)
UNNAMED_SHEET = re.compile(r"(sheet|data|table) ?\d*")


class Named(IntEnum):
    NOT = 0
    # Among other words, or in the name of the workbook of which this is one sheet.
    LOOSELY = 1
    EXACTLY = 2


@dataclass(frozen=True)
class Names:
    """The names of enclosing folders and archives are no part of it."""

    file: str
    sheet: str | None = None
    flag: str | None = None
    is_only_sheet: bool = False

    @property
    def stem(self) -> str:
        return ENDINGS.sub("", self.file)

    @property
    def words(self) -> list[str]:
        """Of the file, and then of the sheet."""
        return [words_of(self.stem), *map(words_of, filter(None, [self.sheet]))]

    def as_a(self, layout: Layout) -> Named:
        if layout.holds_totals and self.flag:
            return Named.LOOSELY if self.sheet else Named.EXACTLY
        *outer, inner = (_named(words, layout) for words in self.words)
        if self.is_only_sheet and UNNAMED_SHEET.fullmatch(self.words[-1]):
            return outer[0]
        return max([inner, *(min(each, Named.LOOSELY) for each in outer)])


def words_of(text: str) -> str:
    """In lower case, with single spaces."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z]{2})(?=\d)", " ", text)
    return " ".join(re.findall(r"[^\W_]+|[+%]", spaced.lower()))


def _named(words: str, layout: Layout) -> Named:
    rest, count = re.subn(rf"\b(?:{layout.known_as or '(?!)'})s?\b", "", words)
    if not count:
        return Named.NOT
    return Named.LOOSELY if FILLER.sub("", rest).strip() else Named.EXACTLY

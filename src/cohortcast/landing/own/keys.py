"""Read the cells that say what a row is about: years, ages and areas. ValueError says why not."""

import re
from decimal import Decimal

from cohortcast.landing.layouts import Column
from cohortcast.landing.own.headings import year_in
from cohortcast.landing.tables import spelling

# The first and the last; None where a span is open.
Span = tuple[int | None, int | None]

MAX_AGE = 130
YEARS = range(1900, 2201)
NO_VALUE = ("", "na", "n/a", "nan", "<na>")
EVERY = re.compile(r"all( ages| years| counties| areas)?|every( year| county)?|any")
GROUPED = re.compile(r"[1-9]\d{0,2}([,. ']\d{3})+", re.ASCII)
TO = r" ?(?:-|to|through|thru|_|\.\.) ?"
AND_OVER = r" ?(?:\+|plus|(?:and|or|&) (?:over|older|above|up|more|later|after|beyond)|on|onwards?)"
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# As data.census.gov writes them: 0500000US38017.
LONG_CODE = re.compile(r"(?:010|040|050|160)0{2,4}us(\d*)")
# 10001 - Kent, or Kent (001).
CODE_AND_NAME = re.compile(r"([0-9]{3,7})[ :-]+([^\W\d]\D+)|([^\W\d]\D+?) ?\(([0-9]{3,7})\)")


def plain(text: str) -> str:
    """Lower case. Empty for a cell that says nothing, or says all."""
    spelling.check_not_error(text)
    text = spelling.plain_text(spelling.bare_number(text)).lower()
    return "" if text in NO_VALUE or EVERY.fullmatch(text) else text


def digits_of(text: str) -> str | None:
    """A whole number as a spreadsheet may have left it, with any zeros before it."""
    if GROUPED.fullmatch(text):
        return re.sub(r"\D", "", text)
    if found := re.fullmatch(r"\+?(\d{1,12})([.,]0*)?", text, re.ASCII):
        return found[1]
    if re.fullmatch(r"\d([.,]\d+)?e\+?0?\d", text, re.ASCII):
        number = Decimal(text.replace(",", "."))
        return str(int(number)) if number == int(number) else None
    return None


def area(text: str, column: Column) -> str:
    """Digits, a name, or nothing."""
    lower = plain(text)
    if lower in column.blanks:
        return ""
    if found := LONG_CODE.fullmatch(lower):
        return found[1] or "00"
    if re.fullmatch(r"\d\d-\d{3}(\d\d)?", lower, re.ASCII):
        return lower.replace("-", "")
    if digits := digits_of(lower):
        return digits
    if both := CODE_AND_NAME.fullmatch(spelling.plain_text(text)):
        code, name = both[1] or both[4], both[2] or both[3]
        return code if len(code) > 3 else name
    if lower and not re.search(r"[^\W\d]{2}", lower):
        raise ValueError("is neither a code nor a name")
    return spelling.plain_text(text) if lower else ""


def ages(text: str) -> Span | None:
    lower = plain(text)
    if not lower:
        return None
    if date := _made_a_date(lower):
        raise ValueError(
            f"is a date: a spreadsheet made a date of {date}. Type it with a quote mark "
            f"first ('{date}), or give the two ages in age_from and age_to"
        )
    bare = " ".join(re.sub(r"\b(aged?|ages)\b|(years?|yrs?)( old| of age)?", " ", lower).split())
    span = _span(digits_of(bare) or bare, r"\d{1,12}")
    if found := re.fullmatch(r"(?:under|less than|<) ?([1-9]\d?)", bare):
        span = 0, int(found[1]) - 1
    if span is None:
        raise ValueError(
            "is negative" if re.match(r"-\d", bare) else "is not an age, such as 25, 25-29 or 85+"
        )
    if max(each or 0 for each in span) > MAX_AGE:
        raise ValueError(f"is outside 0 to {MAX_AGE}")
    return span


def years(text: str) -> Span | None:
    lower = plain(text)
    if not lower:
        return None
    if short := re.fullmatch(r"(\d\d)(\d\d)[-/](\d\d)", lower, re.ASCII):
        if int(short[3]) <= max(int(short[2]) + 1, 12):
            raise ValueError(
                "could be one year or several. Give the July in which the twelve months end, or "
                "both years in full"
            )
        lower = f"{short[1]}{short[2]}-{short[1]}{short[3]}"
    span = _span(digits_of(lower) or year_in(lower) or lower, r"\d{1,12}")
    if span is None:
        raise ValueError("is not a year, or the July of one")
    if any(each is not None and each not in YEARS for each in span):
        raise ValueError(f"is outside {YEARS[0]} to {YEARS[-1]}")
    return span


def is_open_end(text: str) -> bool:
    """What stands in the second of two columns to say "and over"."""
    return bool(re.fullmatch(rf"open|inf|over|max|-|{AND_OVER}", plain(text)))


def _span(text: str, number: str) -> Span | None:
    if re.fullmatch(number, text, re.ASCII):
        return int(text), int(text)
    if found := re.fullmatch(rf"({number}){TO}({number})", text, re.ASCII):
        return int(found[1]), int(found[2])
    if found := re.fullmatch(
        rf"({number}){AND_OVER}|(?:>=|\N{{GREATER-THAN OR EQUAL TO}}|from) ?({number})",
        text,
        re.ASCII,
    ):
        return int(found[1] or found[2]), None
    return None


def _made_a_date(text: str) -> str | None:
    """The band that a spreadsheet took for a date: 5-9 becomes 9-May, and 10-14 Oct-14."""
    month = next((at for at, name in enumerate(MONTHS, 1) if name in text), None)
    numbers = list(map(int, re.findall(r"\d{1,4}", text)))
    if month and numbers and re.fullmatch(r"[\d /-]*[a-z]{3,9}[\d ,/-]*", text):
        pair = [month, numbers[0] % 100]
    elif re.fullmatch(r"\d{4}-\d\d-\d\d( 00:00:00)?", text):
        year, month, day = numbers[:3]
        pair = [month, year % 100 if day == 1 and year % 100 == month + 4 else day]
    elif re.fullmatch(r"\d\d?[/.]\d\d?[/.]\d{2,4}", text):
        pair = numbers[:2]
    else:
        return None
    return f"{min(pair)}-{max(pair)}"

"""Respell numbers, dates and text in the one way that SQL expects. ValueError says why not."""

import re
import unicodedata
from datetime import date, datetime, timedelta
from decimal import Decimal

from dateutil import parser

from cohortcast.landing.files.decoding import UNDECODED
from cohortcast.landing.layouts import Kind

OTHER_MARK = {".": ",", ",": "."}
# 1,234 and 1.234 are each either a thousand and more, or one and a bit.
EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}%?", re.ASCII)
SPREADSHEET_EPOCH = date(1899, 12, 30)
NOT_WORKED_OUT = "#FORMULA!"
ERROR = re.compile(r"(?i)#(n/?a|n/d|nv|[a-z_/]+\d?[!?]|#+)|err:\d+")
OBSERVATION_DAYS = ((4, 1), (7, 1))
TYPESET = str.maketrans("\u2018\u2019\u201c\u201d\u2013\u2014\u2212", "''\"\"---")


def _number_pattern(decimal: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{OTHER_MARK[decimal]} ']\d{{3}})+"
    digits = rf"(?:{grouped}|\d+)(?:[{decimal}]\d*)?|[{decimal}]\d+"
    return re.compile(rf"[+-]?(?:{digits})(?:[eE][+-]?\d{{1,3}})?%?", re.ASCII)


NUMBER_WITH = {mark: _number_pattern(mark) for mark in OTHER_MARK}


def check_not_error(text: str) -> None:
    if text.strip() == NOT_WORKED_OUT:
        raise ValueError("is a formula with no saved result: open the workbook and save it again")
    if ERROR.fullmatch(text.strip()):
        raise ValueError("is a spreadsheet's error: mend its formula, or type the value")


def plain_text(text: str) -> str:
    if UNDECODED in text:
        raise ValueError("is in neither UTF-8 nor a Western code page: save the file as UTF-8")
    return " ".join(re.sub(r"[\0-\x1f\x7f\ufeff]", " ", _as_typed(text)).split())


def _as_typed(text: str) -> str:
    """With the keyboard's own characters for wide letters, curly quotes and dashes."""
    return unicodedata.normalize("NFKC", text).translate(TYPESET).strip()


def bare_number(text: str) -> str:
    """Without what spreadsheets and typesetters put around the digits."""
    text = _as_typed(text)
    text = re.sub(r"""^="(.*)"$|^'(.*)$""", r"\1\2", text)
    return re.sub(r"^\((\d[\d., ]*)\)$|^(\d[\d., ]*)-$", r"-\1\2", text)


def decimal_mark_shown(text: str) -> str | None:
    """The file's decimal mark, if this number can be read in one way only."""
    readings = [mark for mark, pattern in NUMBER_WITH.items() if pattern.fullmatch(text)]
    return readings[0] if len(readings) == 1 else None


def parse_number(text: str, kind: Kind, marks_shown: set[str], separator: str | None) -> Decimal:
    if either_way := EITHER_WAY.fullmatch(text):
        decimal = _decimal_mark(either_way[1], kind, marks_shown, separator)
    else:
        decimal = decimal_mark_shown(text) or "."
    is_percent = text.endswith("%")
    if not NUMBER_WITH[decimal].fullmatch(text) or (is_percent and kind is not Kind.NUMBER):
        raise ValueError(f"is not {kind.value}")
    number = Decimal(re.sub(f"[{OTHER_MARK[decimal]} '%]", "", text).replace(",", "."))
    if kind is Kind.WHOLE and number != number.to_integral_value():
        raise ValueError(f"is not {kind.value}")
    return number / 100 if is_percent else number


def _decimal_mark(mark: str, kind: Kind, marks_shown: set[str], separator: str | None) -> str:
    """For a number whose one mark has three digits after it."""
    if len(marks_shown) == 1:
        return next(iter(marks_shown))
    if not marks_shown and separator in (",", None):
        return "."
    if kind is Kind.WHOLE or (kind is Kind.PEOPLE and not marks_shown):
        return OTHER_MARK[mark]
    raise ValueError(
        f"is ambiguous, since '{mark}' could mark decimals or thousands: write it without a "
        "thousands mark, or with one more decimal"
    )


def parse_date(text: str) -> date:
    """Only April 1 and July 1 are allowed, which settles the order of day and month."""
    for reading in _date_readings(_as_typed(text)):
        if (reading.month, reading.day) in OBSERVATION_DAYS and 1900 <= reading.year <= 2200:
            return reading
    raise ValueError("is not April 1 or July 1 of a year: write it like 2020-07-01")


def _date_readings(text: str) -> list[date]:
    if re.fullmatch(r"\d{5}(\.0*)?", text, re.ASCII):
        return [SPREADSHEET_EPOCH + timedelta(days=int(text[:5]))]
    text = re.sub(r"^([A-Za-z]+)[ .,-]+(\d{4})$", r"\1 1, \2", text)
    # What the text leaves out comes from this date, which is never accepted.
    absent = datetime(1, 1, 2)
    orders = (False,) if re.match(r"\d{4}", text) else (False, True)
    try:
        readings = (
            parser.parse(text, default=absent, dayfirst=each, ignoretz=True) for each in orders
        )
        return [reading.date() for reading in readings]
    except (ValueError, ArithmeticError):
        return []

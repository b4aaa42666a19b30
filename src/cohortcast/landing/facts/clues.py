"""What may be read into a file's name, and into a fault at its end."""

import re

from cohortcast.landing.facts.survey import Survey

_YEAR = r"20\d\d"
_MONTH = r"(?:0?[1-9]|1[0-2])"
_DAY = r"(?:[12]\d|3[01]|0?[1-9])"
_MONTH_NAME = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATES = (
    rf"{_YEAR}(?P<iso>[-_. ]){_MONTH}(?P=iso){_DAY}",
    rf"{_YEAR}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])",
    rf"{_MONTH}(?P<us>[-_. ]){_DAY}(?P=us)(?:20)?\d\d",
    rf"{_DAY}(?P<other>[-_. ]){_MONTH}(?P=other)(?:20)?\d\d",
    rf"(?<![a-z]){_MONTH_NAME}\W?{_DAY}\W{{1,2}}{_YEAR}",
    rf"{_DAY}\W?{_MONTH_NAME}\W?{_YEAR}",
)
_TIME = r"(?:[T_ -]|\sat\s)?\d\d?[-_.:]?\d\d(?:[-_.:]?\d\d)?"
# A day, and perhaps its hour, as browsers and file services add them to a name. The year in the
# Bureau's "est2024" is never part of one.
DOWNLOAD_DATE = re.compile(rf"(?<!\d)(?<!est)(?:{'|'.join(_DATES)})(?:{_TIME})?(?!\d)", re.I)


def dated_name(survey: Survey) -> str:
    """The part of the file's name that may hold its vintage.

    An archive's name counts only if it is the agency's name for the file, and the file has lost it.
    """
    agency_name = survey.table.header.layout.known_as or "$^"
    own, archive = (DOWNLOAD_DATE.sub(" ", name) for name in (survey.name, survey.archive))
    is_lost = not re.search(agency_name, own, re.I) and re.search(agency_name, archive, re.I)
    return f"{own} {archive}" if is_lost else own


def cut_short(is_likely: object) -> str:
    """The end of a message. A fault that is not at the end of a file has another cause."""
    return ". The file may be cut short" if is_likely else ""


def last_row(survey: Survey) -> int:
    return survey.values("select max(row_number) from landed")[0]

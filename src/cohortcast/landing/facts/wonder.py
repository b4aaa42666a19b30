"""What the notes of a CDC WONDER export of births say about its rows."""

import re

from cohortcast.errors import CohortcastError
from cohortcast.landing.facts.survey import Facts, Survey
from cohortcast.landing.facts.unusable import HOW_TO_EXPORT_BIRTHS
from cohortcast.landing.layouts import UnsupportedError
from cohortcast.landing.tables.headers import heading_key

WONDER_OPTIONS = ("groupby", "show", "calculate", "populationoption", "title", "rateoptions")


def births(survey: Survey) -> Facts:
    """The notes below the data say which years, places and mothers the query was limited to."""
    header, footer = survey.table.header, survey.table.footer
    if footer is None:
        raise CohortcastError(
            "the notes that close a WONDER export, from the line '---' on, are missing. "
            "The file may be cut short: export it again"
        )
    notes = "\n".join(footer)
    dataset = _years_of_dataset(notes)
    used = {heading_key(field.heading).removesuffix("code") for field in header.fields.values()}
    for heading in header.other_headings:
        key = heading_key(heading)
        if key.endswith("code") and key.removesuffix("code") not in used:
            raise UnsupportedError(f"WONDER births grouped by {heading[:-4].strip()}")
    if "female_population" not in header.fields:
        raise UnsupportedError(f"WONDER births with no female population: {HOW_TO_EXPORT_BIRTHS}")
    limits = _query_limits(notes)
    years = sorted(map(int, re.findall(r"\d{4}", limits.pop("year", "")))) or dataset
    if "year" not in header.fields and len(years) != years[-1] - years[0] + 1:
        raise UnsupportedError("WONDER births pooled over years that do not follow each other")
    area = _limited_area(limits, set(header.fields))
    return {
        "vintage": dataset[-1],
        "first_year": years[0],
        "last_year": years[-1],
        "area": area,
    }


def _years_of_dataset(notes: str) -> list[int]:
    line = re.search(r"(?i)dataset:(.*)", notes)
    if not line:
        raise CohortcastError("its notes have no line 'Dataset:'. The file may be cut short")
    if "provisional" in line[1].lower():
        raise UnsupportedError(
            f"provisional WONDER births, whose years may not be whole: {HOW_TO_EXPORT_BIRTHS}"
        )
    years = [int(year) for year in re.findall(r"\b(?:19|20)\d\d\b", line[1])]
    if not years:
        raise UnsupportedError(f"WONDER births of a data set that names no years:{line[1][:60]}")
    return list(range(min(years), max(years) + 1))


def _query_limits(notes: str) -> dict[str, str]:
    """By name. A long value runs over several lines."""
    section = re.search(r"(?is)query parameters:(.*?)(\n---|$)", notes)
    parts = re.split(r"\n([^:;\n]+):", section[1] if section else "")
    limits = {
        heading_key(name): value for name, value in zip(parts[1::2], parts[2::2], strict=True)
    }
    return {
        name: value
        for name, value in limits.items()
        if not name.startswith(WONDER_OPTIONS) and value.strip().lower() != "all"
    }


def _limited_area(limits: dict[str, str], columns: set[str]) -> str | None:
    """The one state or county that the rows are about, where no column says so."""
    area = None
    for name, value in limits.items():
        if name.startswith(("state", "count")):
            codes = re.findall(r"\((\d{2}|\d{5})\)", value)
            if "county_fips" in columns or ("state" in columns and all(len(c) == 2 for c in codes)):
                continue
            if len(codes) != 1:
                raise UnsupportedError("WONDER births pooled over several areas")
            area = codes[0]
        elif not name.startswith("ageofmother"):
            raise UnsupportedError(f"WONDER births limited to {' '.join(value.split())[:60]}")
    return area

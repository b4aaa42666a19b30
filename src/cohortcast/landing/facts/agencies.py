"""What the name, title and notes of a SEER, NCHS, SSA or IRS file say about its rows."""

import re

from cohortcast.errors import CohortcastError
from cohortcast.landing.facts.survey import Facts, Survey
from cohortcast.landing.layouts import UnsupportedError
from cohortcast.landing.states import find_state
from cohortcast.landing.tables.headers import heading_key

SEER_TOP_AGE_CODES = (18, 19, 85, 90)
# No state's population falls this far in a year, so a last year below it is only partly there.
LEAST_SHARE_OF_YEAR_BEFORE = 0.9
WONDER_OPTIONS = ("groupby", "show", "calculate", "populationoption", "title", "rateoptions")


def seer_population(survey: Survey) -> Facts:
    last_year, top_age, has_origin, last_row, last, before = survey.values("""
        with years as (
            select year, max(age) as age, max(row_number) as last_row, min(origin) as origin,
                sum(population::bigint) as people
            from landed group by year
        )
        select year::int, max(age::int) over (), min(origin) over () <> '9', last_row, people,
            lag(people) over (order by year)
        from years order by year desc
    """)
    if before and last < LEAST_SHARE_OF_YEAR_BEFORE * before:
        raise CohortcastError(
            f"row {last_row}: {last_year} ends with {last:,} people, where the year before has "
            f"{before:,}. The file may be cut short"
        )
    if top_age not in SEER_TOP_AGE_CODES:
        raise CohortcastError(
            f"its ages stop at code {top_age}, as no SEER layout does. The file may be cut short"
        )
    return {"vintage": last_year, "top_age_code": top_age, "has_origin": has_origin}


def seer_life_tables(survey: Survey) -> Facts:
    return {"vintage": _check_ages(survey, "age", "year, sex, race")}


def ssa_life_tables(survey: Survey) -> Facts:
    title = survey.table.header.title
    if re.search(r"(?i)alternative|intermediate|projected|cohort", title):
        raise UnsupportedError("SSA's projected and cohort life tables are not observations")
    sex = re.search(r"(?i)\b(f)emales?\b|\b(m)ales?\b", title) or re.search(
        r"(?i)_(f)_|_(m)_", survey.name
    )
    if not sex:
        raise CohortcastError("no line above the header says Males or Females")
    last_year = _check_ages(survey, "x", "year")
    report = re.search(r"(?i)(\d{4}) trustees", title)
    return {"vintage": int(report[1]) if report else last_year, "sex": sex[1] or sex[2]}


def _check_ages(survey: Survey, age: str, table_key: str) -> int:
    """Each life table of the file has as many ages as the others. Returns the last year."""
    year, last_row, ages, most, last_year = survey.values(f"""
        select year, max(row_number), count(distinct {age}) as ages, max(ages) over (),
            max(year::int) over ()
        from landed group by {table_key} order by ages, 2
    """)
    if ages < most:
        raise CohortcastError(
            f"row {last_row}: a table of {year} has {ages} ages, and others {most}. "
            "The file may be cut short"
        )
    return last_year


def nchs_life_table(survey: Survey) -> Facts:
    title = " ".join(survey.table.header.title.split())
    if "abridged" in title.lower():
        raise UnsupportedError("an abridged life table; single ages are needed")
    found = re.search(r"(?i)life table for (.+?): (.+?),? (?:\d{4}\W)?(\d{4})", title)
    if not found:
        raise CohortcastError(
            "no title above the header says whose life table it is, like "
            "'Life table for males: United States, 2023'"
        )
    people, area, year = found.groups()
    state = find_state(area)
    if not state and area.lower() != "united states":
        raise UnsupportedError(f"a life table for {area}, which is not a state")
    last_row, highest = survey.values("select max(row_number), max(qx::double) from landed")
    if highest < 1:
        raise CohortcastError(
            f"row {last_row} is the last, but its qx is not 1. The file may be cut short"
        )
    return {"vintage": int(year), "people": people, "area": state}


def irs_flows(survey: Survey) -> Facts:
    """2122, 2021-22 and 2021_2022 all name the moves between those two years."""
    pattern = r"(?<!\d)(?=(?:20)?(\d\d)[-_ ]?(?:to[-_ ]?)?(?:20)?(\d\d)(?!\d))"
    pairs = re.findall(pattern, survey.name)
    years = {2000 + int(second) for first, second in pairs if int(second) == int(first) + 1}
    if len(years) != 1:
        raise CohortcastError(
            "its name does not give its two years, and an IRS file holds no date: "
            "name it like countyinflow2122.csv"
        )
    return {"vintage": years.pop()}


def wonder_births(survey: Survey) -> Facts:
    """The notes below the data say which years, places and mothers the query was limited to."""
    header, footer = survey.table.header, survey.table.footer
    if footer is None:
        raise CohortcastError(
            "the notes that close a WONDER export, from the line '---' on, are missing. "
            "The file may be cut short: export it again"
        )
    notes = "\n".join(footer)
    dataset = re.search(r"(?i)dataset:.*?(\d{4})\D(\d{4})", notes)
    if not dataset:
        raise CohortcastError("its notes have no line 'Dataset:'. The file may be cut short")
    used = {heading_key(field.heading).removesuffix("code") for field in header.fields.values()}
    for heading in header.other_headings:
        key = heading_key(heading)
        if key.endswith("code") and key.removesuffix("code") not in used:
            raise UnsupportedError(f"WONDER births grouped by {heading[:-4].strip()}")
    limits = _query_limits(notes)
    years = sorted(map(int, re.findall(r"\d{4}", limits.pop("year", "")))) or [
        *range(int(dataset[1]), int(dataset[2]) + 1)
    ]
    if "year" not in header.fields and len(years) != years[-1] - years[0] + 1:
        raise UnsupportedError("WONDER births pooled over years that do not follow each other")
    area = _limited_area(limits, set(header.fields))
    return {
        "vintage": int(dataset[2]),
        "first_year": years[0],
        "last_year": years[-1],
        "area": area,
    }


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

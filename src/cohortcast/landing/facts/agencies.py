"""What the name, title and notes of a SEER, NCHS, SSA or IRS file say about its rows."""

import re

from cohortcast.errors import CohortcastError
from cohortcast.landing.facts.clues import cut_short, dated_name, last_row
from cohortcast.landing.facts.survey import Facts, Survey
from cohortcast.landing.layouts import UnsupportedError
from cohortcast.landing.states import find_state

SEER_TOP_AGE_CODES = (18, 19, 85, 90)
# No state's population falls this far in a year, so a last year below it is only partly there.
LEAST_SHARE_OF_YEAR_BEFORE = 0.9


def seer_population(survey: Survey) -> Facts:
    last_year, top_age, has_origin, row, last, before = survey.values("""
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
            f"row {row}: {last_year} ends with {last:,} people, where the year before has "
            f"{before:,}. The file may be cut short"
        )
    if top_age not in SEER_TOP_AGE_CODES:
        raise CohortcastError(
            f"its ages stop at code {top_age}, as no SEER layout does{cut_short(not before)}"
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
    year, row, ages, most, last_year = survey.values(f"""
        select year, max(row_number), count(distinct {age}) as ages, max(ages) over (),
            max(year::int) over ()
        from landed group by {table_key} order by ages, 2
    """)
    if ages < most:
        raise CohortcastError(
            f"row {row}: a table of {year} has {ages} ages, and others {most}"
            + cut_short(row == last_row(survey))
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
    row, highest = survey.values("select max(row_number), max(qx::double) from landed")
    if highest < 1:
        raise CohortcastError(
            f"row {row} is the last, but its qx is not 1. The file may be cut short"
        )
    return {"vintage": int(year), "people": people, "area": state}


def irs_flows(survey: Survey) -> Facts:
    """2122, 2021-22 and 2021_2022 all name the moves between those two years."""
    pattern = r"(?<!\d)(?=(?:20)?(\d\d)[-_ ]?(?:to[-_ ]?)?(?:20)?(\d\d)(?!\d))"
    pairs = re.findall(pattern, dated_name(survey))
    years = {2000 + int(second) for first, second in pairs if int(second) == int(first) + 1}
    if len(years) != 1:
        raise CohortcastError(
            "its name does not give its two years, and an IRS file holds no date: "
            "name it like countyinflow2122.csv"
        )
    return {"vintage": years.pop()}

"""Which vintage a Census file is, and whether all of it is there."""

import re

import numpy as np

from cohortcast.errors import CohortcastError
from cohortcast.landing.facts.clues import cut_short, dated_name
from cohortcast.landing.facts.survey import Facts, Survey
from cohortcast.landing.layouts import UnsupportedError
from cohortcast.landing.tables.headers import heading_key, missing_columns
from cohortcast.landing.tables.table import ROW_NUMBER

COMPONENTS = ("births", "deaths", "internationalmig", "domesticmig")
INTERCENSAL_NAME = r"(?<!\d)(00|20\d0)[-_ ]?int"
# No single-age file before the 2020s has as few dates as this.
MOST_CODES_IN_A_RUNNING_DECADE = 11


def estimates(survey: Survey) -> Facts:
    """Files with a column for each year say their vintage in the header."""
    header = survey.table.header
    years: dict[str, set[int]] = {}
    for name, field in header.fields.items():
        if field.column.is_yearly:
            years.setdefault(field.column.name, set()).add(int(name[-4:]))
    decade = min(years.pop("estimatesbase"))
    last = max(map(max, years.values()))
    expected = [*years, *(COMPONENTS if years.keys() & set(COMPONENTS) else ())]
    wanted = [
        f"{stem}{year}" for stem in dict.fromkeys(expected) for year in range(decade, last + 1)
    ]
    if decade % 10 or not decade <= last <= decade + 10:
        raise CohortcastError(f"its base of {decade} does not go with estimates up to {last}")
    if absent := [name.upper() for name in wanted if name not in header.fields]:
        raise missing_columns(header.layout, absent[:5])
    closing = {f"census{decade + 10}pop", f"estimatesbase{decade + 10}"}
    is_intercensal = bool(
        closing & set(map(heading_key, header.cells))
        or re.search(INTERCENSAL_NAME, dated_name(survey), re.IGNORECASE)
    )
    vintage = decade + 10 if is_intercensal else last
    return {"vintage": vintage, "decade": decade, "is_intercensal": is_intercensal}


def county_totals(survey: Survey) -> Facts:
    """A state's row comes before its counties, so a cut file's last state lacks some people."""
    facts = estimates(survey)
    rows, state, county, people = survey.numbers(
        ROW_NUMBER, "state", "county", f"popestimate{facts['decade']}"
    )
    is_last = state == state[-1]
    whole, parts = people[is_last & (county == 0)], people[is_last & (county > 0)].sum()
    if whole.size and parts < whole[0]:
        raise CohortcastError(
            f"row {rows[is_last & (county == 0)][0]}: the state has {whole[0]:,} people, and its "
            f"counties only {parts:,}. The file may be cut short. If counties were left out on "
            "purpose, leave out the state's row too"
        )
    # Kept for every state, to check the far end of the IRS's flows against.
    is_whole = np.isin(state, state[county == 0]) & (county > 0)
    codes = np.unique(state[is_whole] * 1000 + county[is_whole])
    return facts | {"county_codes": " ".join(f"{code:05d}" for code in codes)}


def places(survey: Survey) -> Facts:
    """A state's whole places come first, so a cut file has places that lie in no county."""
    facts = estimates(survey)
    orphan = survey.first_row(f"""
        select min(row_number), min(name), state::int from landed
        where sumlev::int in (157, 162) and popestimate{facts["decade"]}::bigint > 0
        group by state::int, place::int having min(sumlev::int) = 162 order by 1
    """)
    parts, counties, last_state, last_level = survey.values("""
        select count_if(sumlev::int = 157), count_if(sumlev::int = 50),
            max_by(state::int, row_number), max_by(sumlev::int, row_number)
        from landed
    """)
    whole_file = "Places need the Bureau's whole sub-est file"
    if not parts and (counties, last_level) != (1, 50):
        raise UnsupportedError(
            f"places with no rows of SUMLEV 157 to give their counties. {whole_file}"
        )
    if orphan:
        fault = f"row {orphan[0]}: {orphan[1]} has no row of SUMLEV 157 to give its county"
        if orphan[2] != last_state:
            raise UnsupportedError(f"{fault}. {whole_file}")
        raise CohortcastError(fault + cut_short(True))
    return facts


def delineation(survey: Survey) -> Facts:
    found = re.findall(r"(?im)^list 1.*\b(20\d\d)\b", survey.table.header.title) or re.findall(
        r"(?<!\d)20\d\d(?!\d)", dated_name(survey)
    )
    if not found:
        raise CohortcastError(
            "neither its title nor its name gives the year: name it like list1_2023.xlsx"
        )
    return {"vintage": int(found[0])}


def single_ages(survey: Survey) -> Facts:
    last_code, ages = _check_grid(survey, "age")
    if absent := set(range(86)) - ages:
        raise CohortcastError(f"no row has AGE {min(absent)}{_cut_within(survey, ages)}")
    if "tot_pop" in survey.table.header.fields:
        rows, both, male, female = survey.numbers(ROW_NUMBER, "tot_pop", "tot_male", "tot_female")
        if (wrong := rows[abs(both - male - female) > 0]).size:
            raise CohortcastError(
                f"row {wrong[0]}: TOT_MALE and TOT_FEMALE do not add up to TOT_POP"
                + cut_short(wrong[0] == rows[-1])
            )
    is_running = last_code <= MOST_CODES_IN_A_RUNNING_DECADE
    evident = (2018 + last_code, False) if is_running and last_code > 2 else None
    return _age_vintage(survey, last_code, evident) | {"top_age": max(ages)}


def age_groups(survey: Survey) -> Facts:
    last_code, _ = _check_grid(survey)
    return _age_vintage(survey, last_code, None)


def race_ages(survey: Survey) -> Facts:
    last_code, groups = _check_grid(survey, "agegrp")
    if absent := set(range(1, 19)) - groups:
        raise CohortcastError(f"no row has AGEGRP {min(absent)}{_cut_within(survey, groups)}")
    if unknown := groups - {*range(19), 99}:
        raise CohortcastError(f"column AGEGRP: {min(unknown)} is not an age group's code")
    is_first_intercensal = 99 in groups and last_code == 13
    facts = _age_vintage(survey, last_code, (2010, True) if is_first_intercensal else None)
    has_infants = 99 in groups or (facts["is_intercensal"] and facts["vintage"] == 2010)
    return facts | {"has_infant_group": has_infants}


def _check_grid(survey: Survey, *age_column: str) -> tuple[int, set[int]]:
    """Every county has every date and age. Returns the highest YEAR code, and the age codes."""
    rows, state, county, code, *age = survey.numbers(
        ROW_NUMBER, "state", "county", "year", *age_column
    )
    geoid = state * 1000 + county
    (geoids, by_county), (codes, by_code), (ages, by_age) = (
        _distinct(values) for values in (geoid, code, age[0] if age else 0 * code)
    )
    has_row = np.zeros((len(geoids), len(codes), len(ages)), bool)
    has_row[by_county, by_code, by_age] = True
    if not has_row.all():
        found = has_row.sum(axis=(1, 2))
        worst = geoids[found.argmin()]
        raise CohortcastError(
            f"row {rows[geoid == worst].max()}: county {worst:05d} ends with {found.min()} of its "
            f"{has_row[0].size} rows{cut_short(worst == geoid[-1])}"
        )
    return int(codes[-1]), set(ages.tolist())


def _cut_within(survey: Survey, ages: set[int]) -> str:
    """A cut leaves no row of some age only if it falls in the first run of ages."""
    return cut_short(len(survey.numbers(ROW_NUMBER)[0]) == len(ages))


def _distinct(codes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The codes that occur, and each row's place among them. Small codes need no sorting."""
    occurs = np.bincount(codes) > 0
    return np.flatnonzero(occurs), (occurs.cumsum() - 1)[codes]


def _age_vintage(survey: Survey, last_code: int, evident: tuple[int, bool] | None) -> Facts:
    """What a YEAR code means depends on the vintage, which as a rule only the name gives."""
    named = _named_vintage(dated_name(survey), r"est[-_ ]?(20\d\d)")
    if loose := _named_vintage(dated_name(survey), r"(?<!\d)(20\d\d)(?!\d)"):
        # Any other year in a name may be the day of a download, so the codes must bear it out.
        loose = loose if last_code in _last_codes(*loose) else None
    if not (found := named or evident or loose):
        raise CohortcastError(
            "its name does not give the vintage, without which the YEAR codes cannot be dated: "
            "put the Bureau's own name back, like cc-est2024-alldata-38.csv"
        )
    vintage, is_intercensal = found
    if last_code > max(_last_codes(*found)):
        raise CohortcastError(
            f"column YEAR: vintage {vintage} has no code {last_code}. Is the name right?"
        )
    return {
        "vintage": vintage,
        "decade": (vintage - 1) // 10 * 10,
        "is_intercensal": is_intercensal,
        "last_year_code": last_code,
    }


def _named_vintage(name: str, pattern: str) -> tuple[int, bool] | None:
    if intercensal := re.search(INTERCENSAL_NAME, name, re.IGNORECASE):
        return (2010 if intercensal[1] in ("00", "2000") else int(intercensal[1])), True
    years = re.findall(pattern, name, re.IGNORECASE)
    return (max(map(int, years)), False) if years else None


def _last_codes(vintage: int, is_intercensal: bool) -> tuple[int, ...]:
    """The highest YEAR code that a whole file of this vintage may have."""
    if is_intercensal:
        return (12, 13)
    decade = (vintage - 1) // 10 * 10
    last_july = vintage - decade + (2 if decade >= 2020 else 3)
    return (last_july, last_july + 1) if vintage % 10 == 0 else (last_july,)

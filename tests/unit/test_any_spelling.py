"""Seeded: the same assumptions, spelt and laid out in many ways, give the same rows or a refusal.

COHORTCAST_FUZZ_ROUNDS scales the number of tables.
"""

import csv
import io
import os
import random

from small_files import workbook
from typed_tables import COUNTIES, typed

from cohortcast.errors import CohortcastError

TABLES = 10 * int(os.environ.get("COHORTCAST_FUZZ_ROUNDS", "6"))
COLUMNS = "geoid, year_from, year_to, sex, age_from, age_to, measure, value"
MEANT = [
    ("23001", 2026, 2030, "Female", 25, 29, "fertility_rate", 0.11),
    ("23003", 2031, None, "Male", 85, None, "survival_rate", 0.85),
    ("23023", 2027, 2027, None, 5, 9, "net_migration", -1250),
    ("23101", None, None, None, None, None, "migration_rate", 0.02),
]
# The last few of each list are headings that cohortcast does not know.
AREAS = ["geoid", "FIPS", "County", "county_name", "GEO_ID", "Area", "cty", "Where"]
YEAR_ENDS = [("year_from", "year_to"), ("Start year", "End year"), ("From", "To"), ("y0", "y1")]
AGE_ENDS = [("age_from", "age_to"), ("min_age", "max_age"), ("AgeLow", "AgeHigh"), ("a", "age2")]


def area(draw):
    def name(code):
        return COUNTIES[code][0]

    spell = draw.choice(
        [
            *(str, name, lambda code: code[2:], lambda code: str(int(code[2:]))),
            *(lambda code: f"0500000US{code}", lambda code: f"{name(code)}, Maine"),
            lambda code: name(code).removesuffix(" County").upper(),
        ]
    )
    return {draw.choice(AREAS): [spell(row[0]) for row in MEANT]}


def span(draw, at, ends, singles):
    pairs = [row[at : at + 2] for row in MEANT]
    nothing = draw.choice(["", "all", "NA"])
    if draw.random() < 0.5:
        cells = (
            [nothing if each is None else each for each in end] for end in zip(*pairs, strict=True)
        )
        return dict(zip(draw.choice(ends), cells, strict=True))
    to, over = draw.choice(["-", " to ", "\N{EN DASH}"]), draw.choice(["+", " and over", " plus"])
    return {
        draw.choice(singles): [
            nothing if first is None else f"{first}{over}" if last is None else f"{first}{to}{last}"
            for first, last in pairs
        ]
    }


def spelt(draw):
    separator = draw.choice([",", ";", "\t", "|", "xlsx"])
    sex = draw.choice([str, str.lower, lambda text: text[0], lambda text: f"{text}s"])
    measure = draw.choice([str, lambda text: text.replace("_", " ").capitalize()])
    columns = {
        **area(draw),
        **span(draw, 1, YEAR_ENDS, ["year", "Years", "period", "span"]),
        **span(draw, 4, AGE_ENDS, ["age", "Age group", "ages", "band"]),
        draw.choice(["sex", "Gender", "SEX", "who"]): [
            sex(row[3] or "") if row[3] else "both" for row in MEANT
        ],
        draw.choice(["measure", "Measure", "Indicator", "mesure"]): [
            measure(row[6]) for row in MEANT
        ],
        draw.choice(["value", "VALUE", "Amount"]): [
            str(row[7]).replace(".", "," if separator == ";" else ".") for row in MEANT
        ],
    }
    if draw.random() < 0.5:
        columns["Notes"] = ["From the 2030 plan", "", "ages 5-9", "see Elm County"]
    headings = draw.sample(list(columns), len(columns))
    rows = [headings, *draw.sample(list(zip(*map(columns.get, headings), strict=True)), len(MEANT))]
    rows = [["Our assumptions"], []] * draw.randrange(2) + rows + [["Source: our office"]]
    if separator == "xlsx":
        return "a.xlsx", workbook(Sheet1=rows)
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return "a.csv", text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


def test_the_same_rows_or_a_refusal(tmp_path):
    read = 0
    for seed in range(TABLES):
        name, content = spelt(random.Random(seed))
        try:
            rows = typed(tmp_path, {name: content}).rows("own_assumptions", COLUMNS)
        except CohortcastError as error:
            assert str(error).startswith(f"{name}: "), seed
        else:
            assert rows == MEANT, seed
            read += 1
        (tmp_path / name).unlink()
    # A quarter or so use known headings only, and a refusal of those would be no success.
    assert read > TABLES / 10
    print(f"{read} of {TABLES} read, and the rest refused")

"""A file saved another ordinary way gives the same result as the clean one."""

import csv
import gzip
import io
import re
from datetime import date

import pytest
from small_files import FILES, POPULATION, table, workbook, zipped
from staging import stage

from cohortcast.landing.layouts import Kind
from cohortcast.landing.tables.spelling import bare_number, parse_date, parse_number


def cells_of(text):
    return list(csv.reader(io.StringIO(text)))


def rewritten(text, change=str, separator=",", **dialect):
    out = io.StringIO()
    rows = ([change(cell) for cell in row] for row in cells_of(text))
    csv.writer(out, delimiter=separator, **dialect).writerows(rows)
    return out.getvalue()


def typed(cell):
    """As a spreadsheet takes it in, which loses the zeros before a code."""
    return float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell


def with_thousands(cell):
    return f"{int(cell):,}" if re.fullmatch(r"-?[1-9]\d{3,}", cell) else cell


def continental(cell):
    is_number = re.fullmatch(r"-?[\d.]+", cell)
    return with_thousands(cell).translate(str.maketrans(".,", ",.")) if is_number else cell


def reversed_columns(text):
    out = io.StringIO()
    csv.writer(out).writerows(row[::-1] for row in cells_of(text))
    return out.getvalue()


def with_clutter(text):
    header, first, rest = text.split("\n", 2)
    units = ",".join("-" * len(cells_of(header)[0]))
    return f"sep=,\nFor the plan of 2030\n\n{header}\n{units}\n{first}\n  \n{rest},,,\n\n"


# Each takes a file's name and text. A way that holds several changes tests them all.
WAYS = {
    "notepad": lambda name, text: (name, text.replace("\n", "\r\n").rstrip().encode("utf-8-sig")),
    "old mac": lambda name, text: (name.upper(), text.replace("\n", "\r").encode("cp1252")),
    "unicode text": lambda name, text: (name, rewritten(text, separator="\t").encode("utf-16")),
    "continental": lambda name, text: (name, rewritten(text, continental, ";")),
    "thousands": lambda name, text: (name, rewritten(text, with_thousands, quoting=csv.QUOTE_ALL)),
    "cluttered": lambda name, text: (name.replace(".", " (1)."), with_clutter(text)),
    "reordered": lambda name, text: (name, reversed_columns(text)),
    "recased": lambda name, text: (name, re.sub(".*", lambda m: m[0].swapcase(), text, count=1)),
    "xlsx": lambda name, text: (
        name.replace(".csv", ".xlsx"),
        workbook(
            Notes=[["See the next sheet"]], Data=[list(map(typed, r)) for r in cells_of(text)]
        ),
    ),
    "gzip": lambda name, text: (name + ".gz", gzip.compress(text.encode())),
    "zip": lambda name, text: ("download.zip", zipped({f"a/{name}": text, "__MACOSX/a": "\0"})),
}
FOR_ANY_FILE = ("notepad", "old mac", "gzip", "zip")


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return stage(tmp_path_factory.mktemp("clean"), dict(FILES.values())).everything()


@pytest.mark.parametrize("way", WAYS)
def test_every_layout_saved_another_way(tmp_path, clean, way):
    files = {}
    for layout, (name, text) in FILES.items():
        is_a_bare_table = name.endswith(".csv") and layout not in (
            "nchs_life_tables",
            "ssa_life_tables",
        )
        if is_a_bare_table or way in FOR_ANY_FILE or (name.endswith(".csv") and way == "xlsx"):
            name, text = WAYS[way](name, text)
            files[f"{len(files)}/{name}"] = text
    staged = stage(tmp_path, files).everything()
    assert len(staged) == len(files)
    assert staged == {layout: clean[layout] for layout in staged}


@pytest.mark.parametrize(
    ("layout", "old", "new"),
    [
        ("own_population", "Female", " FEMALE."),
        ("own_population", "Male", "\uff2d"),
        ("own_population", "county_fips", "County FIPS"),
        ("own_population", "18,,", "18.0,NA,"),
        ("own_population", "990\n", "990\nTotal,,,,,,16876\nSource: the county clerk\n"),
        ("own_events", "350\n", "350\nTotal,,,,,20,49,-850\n"),
        ("own_assumptions", "-1250\n", "-1250\nTotal,,6079,4057,,,105,24,,-1249.015\n"),
        ("own_assumptions", "fertility_rate,0.085", "Fertility rate,8.5%"),
        ("census_county_totals", "O'Hare", "O\u2019Hare"),
        ("census_county_totals", "ñ", "n\N{COMBINING TILDE}"),
        ("nchs_births", '"Total"', '"TOTAL."'),
    ],
)
def test_a_file_typed_another_way(tmp_path, clean, layout, old, new):
    name, text = FILES[layout]
    assert old in text
    assert stage(tmp_path, {name: text.replace(old, new)}).everything() == {layout: clean[layout]}


def test_files_joined_end_to_end_and_repeated_rows_count_once(tmp_path, clean):
    files = {"a.csv": POPULATION + POPULATION, "b.csv": POPULATION, "b (1).csv": POPULATION}
    staged = stage(tmp_path, files)
    assert staged.everything() == {"own_population": clean["own_population"]}
    assert staged.files["b.csv"].note == "the same rows as b (1).csv"


def test_each_sheet_of_a_workbook_is_a_table(tmp_path, clean):
    layouts = ("own_events", "own_scenarios")
    sheets = {layout: cells_of(FILES[layout][1]) for layout in layouts}
    staged = stage(tmp_path, {"plan.xlsx": workbook(**sheets)})
    assert list(staged.files) == ["plan.xlsx [own_events]", "plan.xlsx [own_scenarios]"]
    assert staged.everything() == {layout: clean[layout] for layout in layouts}


def test_a_column_shows_its_own_decimal_mark(tmp_path):
    text = "year;sex;age;qx;ex\n2019;Male;0;0.006;76,312\n2019;Male;1;0.0004;75,8\n"
    assert stage(tmp_path, {"a.csv": text}).rows("own_life_tables", "ex") == [(75.8,), (76.312,)]


def test_a_scenario_may_be_named_in_any_script(tmp_path):
    text = table("scenario,migration", [["Más Año", "none"], ["рост", "none"]])
    assert stage(tmp_path, {"a.csv": text}).rows("own_scenarios", "scenario") == [
        ("más_año",),
        ("рост",),
    ]


@pytest.mark.parametrize(
    "text",
    ["-1250", "-1,250", "(1,250)", "1250-", "\u22121 250", "-1.25e3", "-1250.0", '="-1250"'],
)
def test_spellings_of_a_number(text):
    assert parse_number(bare_number(text), Kind.WHOLE, set(), ",") == -1250


@pytest.mark.parametrize(
    "text",
    ["2020/7/1", "7/1/2020", "01.07.2020", "1 Jul 2020", "July 1, 2020", "44013", "20200701"],
)
def test_spellings_of_a_date(text):
    assert parse_date(text) == date(2020, 7, 1)

"""Seeded damage to a file of each layout ends in a right result or in a clear error.

COHORTCAST_FUZZ_ROUNDS sets the number of damaged copies of each file.
"""

import gzip
import os
import random

import pytest
from small_files import FILES, workbook
from staging import stage
from typed_tables import own_rows, typed

from cohortcast.errors import CohortcastError

ROUNDS = int(os.environ.get("COHORTCAST_FUZZ_ROUNDS", "6"))
JUNK = [
    *(
        b'"',
        b",",
        b";",
        b"\t",
        b"\n",
        b"\r",
        b"\0",
        b"\xff",
        b"\xef\xbb\xbf",
        b" ",
        b"-",
        b".",
        b"%",
    ),
    *(b"1e999", b"nan", b"9" * 25, b"99999999999", b"0", b"---", b"Total", b"]]", "٣²".encode()),
]


def damage_bytes(content, draw):
    at = draw.randrange(len(content))
    if draw.random() < 0.2:
        return content[:at]
    junk = draw.choice([*JUNK, b"", draw.randbytes(2)])
    return content[:at] + junk + content[at + draw.choice([0, 1, 1, 5, 40]) :]


def damage_cell(content, draw):
    rows = [line.split(b",") for line in content.split(b"\n")[:-1]]
    row = draw.choice(rows)
    row[draw.randrange(len(row))] = draw.choice([*JUNK, b"", draw.choice(draw.choice(rows))])
    return b"".join(b",".join(row) + b"\n" for row in rows)


def damage_lines(content, draw):
    """Drops, repeats or moves lines. No cell changes."""
    lines = content.splitlines(keepends=True)
    at = draw.randrange(len(lines))
    taken = lines[at : at + draw.choice([1, 1, 3])]
    if draw.random() < 0.6:
        del lines[at : at + len(taken)]
    if draw.random() < 0.6:
        to = draw.randrange(len(lines) + 1)
        lines[to:to] = taken
    return b"".join(lines)


def outcome(folder, name, content):
    """The staged rows, or None after an error that names the file."""
    try:
        staged = stage(folder, {name: content})
        rows = {row for table in staged.everything().values() for row in table}
    except CohortcastError as error:
        assert name in str(error)
        assert len(str(error)) < 400
        return None
    assert all(record.status == "read" or record.note for record in staged.landing.files)
    return rows


@pytest.mark.parametrize("layout", FILES)
def test_damaged_text(tmp_path, layout):
    name, text = FILES[layout]
    clean = outcome(tmp_path, name, text)
    # A row of a file gives several staged rows: for each sex, year or age group.
    rows_from_two_lines = 2 * 36 if layout.startswith("census") else 4
    for seed in range(ROUNDS):
        damage = (damage_bytes, damage_cell, damage_lines)[seed % 3]
        content = damage(text.encode(), random.Random(f"{layout} {seed}"))
        rows = outcome(tmp_path, name, content)
        if rows is not None:
            assert all(value == value for row in rows for value in row), content
            # Changed digits cannot be told from true ones, but must not spread to other rows.
            assert len(rows - clean) <= rows_from_two_lines, content


@pytest.mark.parametrize("name", ["population.csv.gz", "population.xlsx"])
def test_a_damaged_archive_is_never_misread(tmp_path, name):
    text = FILES["own_population"][1]
    cells = [line.split(",") for line in text.splitlines()]
    packed = workbook(Data=cells) if "xlsx" in name else gzip.compress(text.encode(), mtime=0)
    clean = outcome(tmp_path, name, packed)
    assert len(clean) == 4
    for seed in range(5 * ROUNDS):
        content = damage_bytes(packed, random.Random(seed))
        assert outcome(tmp_path, name, content) in (None, clean), seed


TYPED = {
    "targets.csv": "Our plan\nCounty,July 2030,July 2040\nAlder,110000,120000\n003,51000,52000\n",
    "theirs.csv": "source,FIPS,Name,Year,Population\nA,23001,Alder,2030,9e4\nB,23,Maine,2030,2e5\n",
    "rates.csv": "State,County,Years,Age group,Measure,Value,Notes\n"
    "ME,Elm,2026-2030,25-29,fertility_rate,0.11,x\nVA,001,2030+,85+,survival_rate,0.8,\n",
}


@pytest.mark.parametrize("name", TYPED)
def test_damaged_names_bands_and_years_across(tmp_path, name):
    def outcome(content):
        try:
            return {
                row for rows in own_rows(typed(tmp_path, {name: content})).values() for row in rows
            }
        except CohortcastError as error:
            assert name in str(error)
            return None

    clean = outcome(TYPED[name])
    assert clean
    for seed in range(2 * ROUNDS):
        damage = (damage_bytes, damage_cell)[seed % 2]
        content = damage(TYPED[name].encode(), random.Random(f"{name} {seed}"))
        # One damaged cell changes at most its own row, or its own column.
        assert len((outcome(content) or clean) - clean) <= 2, content

"""Seeded damage to a file of each layout ends in a right result or in a clear error.

COHORTCAST_FUZZ_ROUNDS sets the number of damaged copies of each file.
"""

import gzip
import random

import pytest
from damage import ROUNDS, damage_bytes, damage_cell, damage_lines, outcome
from small_files import FILES, workbook
from typed_tables import own_rows, typed

from cohortcast.errors import CohortcastError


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
    def rows_of(content):
        try:
            return {
                row for rows in own_rows(typed(tmp_path, {name: content})).values() for row in rows
            }
        except CohortcastError as error:
            assert name in str(error)
            return None

    clean = rows_of(TYPED[name])
    assert clean
    for seed in range(2 * ROUNDS):
        damage = (damage_bytes, damage_cell)[seed % 2]
        content = damage(TYPED[name].encode(), random.Random(f"{name} {seed}"))
        # One damaged cell changes at most its own row, or its own column.
        assert len((rows_of(content) or clean) - clean) <= 2, content

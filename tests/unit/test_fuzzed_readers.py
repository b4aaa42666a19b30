"""Seeded damage to the files that have a reader of their own, and the limits on their size.

COHORTCAST_FUZZ_ROUNDS scales the number of damaged copies. Boundaries have tests of their own.
"""

import gzip
import random

import duckdb
import pytest
from damage import ROUNDS, damage_bytes, damage_cell, damage_lines, outcome
from housing_files import OCCUPANCY, download, redistricting_members, redistricting_zip
from old_excel import NOT_AVAILABLE, old_workbook
from staging import refusal, stage

from cohortcast.landing.files import archives
from cohortcast.landing.layouts import earlier_warehouse

DOWNLOAD = "DECENNIALPL2020.H1-Data.csv", download("H1_{:03d}N", OCCUPANCY).encode()
RATES = [["geoid", "measure", "value"], [38017, "tfr", 1.5], [38035, "tfr", 1.75]]


def overwritten(content, draw):
    """A binary file is damaged in place, since a change of length spoils all that follows."""
    at = draw.choice([at for at, byte in enumerate(content) if byte not in (0, 255)])
    junk = draw.choice([b"\0", b"\xff", b"\xff\xff", b"\x7f\xff\x7f\xff", draw.randbytes(1)])
    return content[:at] + junk + content[at + len(junk) :]


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    path = tmp_path_factory.mktemp("earlier") / "old.duckdb"
    components = ", ".join(f"5 as {name}" for name in earlier_warehouse.COMPONENTS)
    keys = "'forecast' as scenario, 'county' as geo_level, '38017' as geoid, 2024 + range as year"
    with duckdb.connect(path) as connection:
        connection.execute(f"""
            create table build_info as select 'forecast' as lead_scenario;
            create table population_summary as select {keys}, 1000 as population from range(4);
            create table components_of_change as select {keys}, {components} from range(4)
        """)
    return path.read_bytes()


def test_a_damaged_download(tmp_path):
    name, content = DOWNLOAD
    clean = outcome(tmp_path, name, content)
    assert clean
    for seed in range(2 * ROUNDS):
        damage = (damage_bytes, damage_cell, damage_lines)[seed % 3]
        rows = outcome(tmp_path, name, damage(content, random.Random(seed)))
        # No more than one county's counts can change unseen.
        assert len((rows or clean) - clean) <= len(clean) / 2, seed


def test_a_damaged_redistricting_file(tmp_path):
    name, packed = "nd2020.pl.zip", redistricting_zip()
    clean = outcome(tmp_path, name, packed)
    assert clean
    for seed in range(2 * ROUNDS):
        draw, members = random.Random(seed), redistricting_members()
        assert outcome(tmp_path, name, damage_bytes(packed, draw)) in (None, clean), seed
        member = draw.choice(list(members))
        members[member] = draw.choice([damage_bytes, damage_lines])(members[member].encode(), draw)
        rows = outcome(tmp_path, name, redistricting_zip(members))
        assert len((rows or clean) - clean) <= len(clean) / 2, seed


def test_a_damaged_warehouse_is_read_whole_or_skipped(tmp_path, warehouse):
    for seed in range(ROUNDS):
        draw = random.Random(seed)
        damage = draw.choice([overwritten, overwritten, damage_bytes])
        record = stage(tmp_path, {"old.duckdb": damage(warehouse, draw)}).files["old.duckdb"]
        assert record.row_count == 4 or (record.status == "skipped" and record.note), seed


def test_a_damaged_workbook_of_the_old_format(tmp_path):
    name, content = "rates.xls", old_workbook(RATES)
    clean = outcome(tmp_path, name, content)
    assert {(row[1], row[-1]) for row in clean} == {("38017", 1.5), ("38035", 1.75)}
    for seed in range(5 * ROUNDS):
        draw = random.Random(seed)
        damage = draw.choice([overwritten, overwritten, damage_bytes])
        assert len((outcome(tmp_path, name, damage(content, draw)) or clean) - clean) <= 1, seed


def test_an_error_cell_in_the_old_format(tmp_path):
    content = old_workbook([*RATES, [NOT_AVAILABLE, "tfr", 2]])
    assert "row 4, column geoid: '#N/A'" in refusal(tmp_path, {"rates.xls": content})


def test_a_cell_beyond_the_old_formats_last_column_is_not_made_room_for(tmp_path):
    content = old_workbook(RATES).replace(b"\x0e\0\x02\0\x02\0", b"\x0e\0\0\x10\0\x10")
    assert "past the last column" in refusal(tmp_path, {"rates.xls": content})


def test_every_reader_is_within_the_limits_on_size(tmp_path, warehouse, monkeypatch):
    files = {
        DOWNLOAD[0]: DOWNLOAD[1],
        "nd2020.pl.zip": redistricting_zip(),
        "old.duckdb": warehouse,
        "rates.xls": old_workbook(RATES),
    }
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 100)
    for name, content in files.items():
        packed = {f"{name}.gz": gzip.compress(content, compresslevel=1)}
        assert "unpacks past the limit" in refusal(tmp_path / name / "packed", packed)
    monkeypatch.setattr(archives, "MAX_FILE_BYTES", 100)
    for name, content in files.items():
        assert "for one file" in refusal(tmp_path / name / "plain", {name: content})


def test_a_warehouse_of_too_many_rows_is_skipped(tmp_path, warehouse, monkeypatch):
    monkeypatch.setattr(earlier_warehouse, "MOST_ROWS", 3)
    assert "more than 3 rows" in stage(tmp_path, {"old.duckdb": warehouse}).files["old.duckdb"].note

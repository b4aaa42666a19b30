"""What is asked for, and what is kept."""

import gzip
import hashlib
import json
import socket
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from cohortcast.cli import main
from cohortcast.errors import CohortcastError
from cohortcast.fetch import addresses, drafts, list_addresses
from cohortcast.landing import land

from .conftest import AGES, NEWER_TOTALS, TABLE, TOTALS, both_routes, fetch_quietly, files_in, only


@both_routes
def test_gets_the_newest_that_exists_and_records_its_hash(agency, folder):
    result = fetch_quietly(folder)

    assert files_in(folder) == {
        "totals/co-est2024-alldata.csv",
        "ages/cc-est2024-syasex-38.csv",
        "life_tables/Table02.xlsx",
        "life_tables/Table03.xlsx",
        "metro_areas/list1_2023.csv",
        "irs/countyinflow2223.csv",
        "irs/countyinflow2122.csv",
    }
    assert result.notes == []
    record = json.loads((folder / ".downloads.json").read_text())["files"]
    expected = hashlib.sha256(agency.files[TOTALS]).hexdigest()
    assert record["totals/co-est2024-alldata.csv"]["sha256"] == expected
    assert [record.status for record in land([folder]).files] == ["read"] * 7


def test_two_at_once_download_each_file_once(agency, folder):
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(fetch_quietly, [folder, folder]))

    assert sorted(len(result.downloaded) for result in results) == [0, 7]


def test_goes_on_without_an_optional_source(agency, use_table, folder):
    use_table(agency.address, only("life_tables"))
    del agency.files["/Table02.xlsx"]

    result = fetch_quietly(folder)

    assert result.notes == ["Going on without some of life_tables: not found (status 404)."]
    assert files_in(folder) == {"life_tables/Table03.xlsx"}


def test_a_download_past_the_size_limit_is_refused(agency, folder, monkeypatch):
    monkeypatch.setattr(drafts, "MAX_FILE_BYTES", 100_000)

    with pytest.raises(CohortcastError, match="larger than the limit"):
        fetch_quietly(folder)

    assert not (folder / ".unfinished").exists()


def test_a_damaged_file_is_downloaded_again_and_an_edited_one_kept(agency, folder):
    fetch_quietly(folder)
    damaged, edited = folder / "ages" / AGES[1:], folder / "totals" / TOTALS[1:]
    damaged.write_bytes(agency.files[AGES][:3000])
    edited.write_bytes(agency.files[TOTALS].replace(b"Sample Boom", b"Renamed"))

    assert fetch_quietly(folder).downloaded == [damaged]
    assert b"Renamed" in edited.read_bytes()


def test_a_record_of_version_0_1_is_read(agency, use_table, folder):
    use_table(agency.address, only("totals"))
    (folder / "totals").mkdir(parents=True)
    (folder / "totals" / TOTALS[1:]).write_bytes(agency.files[TOTALS])
    record = {
        "files": {"totals" + TOTALS: {"sha256": hashlib.sha256(agency.files[TOTALS]).hexdigest()}},
        "not_published": {agency.address + NEWER_TOTALS: date.today().isoformat()},
    }
    (folder / ".downloads.json").write_text(json.dumps(record))

    assert len(fetch_quietly(folder).kept) == 1
    assert set(agency.requests) == {NEWER_TOTALS}


def test_offline_names_the_files_and_accepts_them_by_hand(agency, use_table, unanswered, folder):
    use_table(unanswered)
    with pytest.raises(CohortcastError) as stop:
        fetch_quietly(folder)
    for source, path in (("totals", TOTALS), ("ages", AGES)):
        assert f"{path}\n    save as {folder / source / path[1:]} (no answer" in str(stop.value)

    (folder / "anywhere").mkdir()
    (folder / "anywhere" / "co-est2024-alldata (1).csv").write_bytes(agency.files[TOTALS])
    (folder / f"{AGES[1:]}.gz").write_bytes(gzip.compress(agency.files[AGES]))

    assert len(fetch_quietly(folder).kept) == 2


def test_a_rejection_page_saved_by_hand_is_not_the_file(agency, use_table, folder):
    use_table(agency.address, only("ages"))
    folder.mkdir()
    (folder / AGES[1:]).write_text("<html>Request Rejected</html>")

    assert fetch_quietly(folder).downloaded == [folder / "ages" / AGES[1:]]


LIFE_TABLES = """source,is_required,keep,years,address
life,true,1,2024,{host}/75-05/Table02.xlsx
life,true,1,2023,{host}/74-06/Table02.xlsx
"""


@both_routes
def test_the_newest_life_table_is_taken_though_each_year_has_one_name(agency, use_table, folder):
    use_table(agency.address, LIFE_TABLES)
    agency.files["/74-06/Table02.xlsx"] = agency.files["/Table02.xlsx"]
    fetch_quietly(folder)
    assert files_in(folder) == {"life_2023/Table02.xlsx"}

    agency.files["/75-05/Table02.xlsx"] = agency.files["/Table02.xlsx"]

    assert fetch_quietly(folder).downloaded == [folder / "life_2024/Table02.xlsx"]


def test_a_life_table_saved_by_hand_is_known_by_its_title(agency, use_table, folder):
    use_table(agency.address, LIFE_TABLES)
    folder.mkdir()
    (folder / "Table02.xlsx").write_bytes(agency.files["/Table02.xlsx"])

    assert fetch_quietly(folder).kept == [folder / "Table02.xlsx"]
    assert set(agency.requests) == {"/75-05/Table02.xlsx"}


def test_a_metro_area_brings_the_files_of_all_its_states(agency, folder):
    agency.files["/cc-est2024-syasex-27.csv"] = agency.files[AGES]
    assert "Save metro_areas and list again" in list_addresses([], folder, ["99990"])[-1]

    fetch_quietly(folder, states=(), metros=["99990"])

    assert {"ages/cc-est2024-syasex-27.csv", "ages/cc-est2024-syasex-38.csv"} < files_in(folder)
    assert f"  {agency.address}/cc-est2024-syasex-27.csv" in list_addresses([], folder, ["99990"])


def test_the_list_is_newest_first_and_shows_what_is_there(agency, use_table, folder):
    use_table(agency.address, only("totals"))
    folder.mkdir()
    (folder / TOTALS[1:]).write_bytes(agency.files[TOTALS])

    assert list_addresses(["ND"], folder)[:-1] == [
        "totals (required, the first that you can get):",
        f"  {agency.address}{NEWER_TOTALS}",
        f"    save as {folder / 'totals' / NEWER_TOTALS[1:]}",
        f"  {agency.address}{TOTALS}",
        f"    you have it: {folder / TOTALS[1:]}",
    ]
    assert agency.requests == []


def test_the_built_in_table_is_listed_with_no_network(folder, monkeypatch, capsys):
    monkeypatch.delenv("COHORTCAST_ADDRESSES")
    monkeypatch.delattr(socket, "socket")
    monkeypatch.delattr(socket, "getaddrinfo")

    assert main(["fetch", "--list", "--state", "DC", "--data", str(folder)]) == 0

    printed, year = capsys.readouterr().out, date.today().year - 1
    places = [line.split(f"{folder}/")[1] for line in printed.splitlines() if "save as" in line]
    assert places[0] == f"county_totals/co-est{year}-alldata.csv"
    assert len(places) == len(set(places))
    assert [place for place in places if place.endswith("Table02.xlsx")][:2] == [
        "life_tables_2024/Table02.xlsx",
        "life_tables_2023/Table02.xlsx",
    ]
    assert "PL_94-171/District_of_Columbia/dc2020.pl.zip" in printed
    assert "county_boundaries (optional" in printed
    assert not folder.exists()


def test_a_table_in_the_data_folder_replaces_the_built_in_one(folder, monkeypatch):
    monkeypatch.delenv("COHORTCAST_ADDRESSES")
    folder.mkdir()
    (folder / "addresses.csv").write_text(
        "source,is_required,address\nseer,FALSE,http://127.0.0.1/{postal}.txt.gz\n"
    )

    wanted = addresses.needs(addresses.read_table(folder), ["38"])

    assert [need.addresses for need in wanted] == [["http://127.0.0.1/nd.txt.gz"]]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("../up,true,1,,{host}/a.csv", "source must be a name"),
        ("a,maybe,1,,{host}/a.csv", "is_required must be"),
        ("a,true,1,,{host}/a{{year}}.csv", "years"),
        ("a,true,1,2020-,{host}/a.csv", "years"),
        ("a,true,1,,{host}/a{{county}}.csv", "{county} is not"),
        ("a,true,1,,a.csv", "address must start with"),
    ],
)
def test_a_bad_row_of_the_table_is_named(agency, use_table, folder, row, cause):
    use_table(agency.address, TABLE + row)

    with pytest.raises(CohortcastError, match=f"addresses.csv: row 7: {cause}"):
        fetch_quietly(folder)


def test_a_made_up_state_has_nothing_to_download(agency, folder):
    with pytest.raises(CohortcastError, match="no files to download for state 90"):
        fetch_quietly(folder, states=["Sample State"])

"""Cut downloads go on where they stopped, and revised files replace the old ones safely."""

import gzip

import pytest
from agency_server import CUT_BYTES

from cohortcast.cli import main
from cohortcast.errors import CohortcastError
from cohortcast.fetch import downloader

from .conftest import AGES, TOTALS, both_routes, fetch_quietly, files_in, only

PLACE = "totals" + TOTALS


@pytest.fixture
def ages(agency, use_table):
    use_table(agency.address, only("ages"))
    return agency


@pytest.fixture
def totals(agency, use_table):
    use_table(agency.address, only("totals").replace("2024-2025", "2024-2024"))
    return agency


def revise(server):
    """The size stays the same."""
    old = server.files[TOTALS]
    server.files[TOTALS] = old.replace(b"Sample Boom", b"Sample Bust")
    assert server.files[TOTALS] != old
    return old


@both_routes
@pytest.mark.parametrize("has_etags", [True, False])
def test_a_download_cut_many_times_sends_each_byte_once(ages, folder, has_etags):
    ages.has_etags, ages.faults[AGES] = has_etags, ["cut"] * 10

    [path] = fetch_quietly(folder).downloaded

    assert path.read_bytes() == ages.files[AGES]
    assert ages.bytes_sent == len(ages.files[AGES])


@both_routes
def test_a_host_without_ranges_sends_the_whole_again(ages, folder):
    ages.has_ranges, ages.faults[AGES] = False, ["cut", "packed"]

    assert fetch_quietly(folder).downloaded[0].read_bytes() == ages.files[AGES]


@both_routes
@pytest.mark.parametrize("is_revised", [False, True])
def test_the_next_run_resumes_unless_the_file_was_revised(totals, folder, is_revised):
    totals.faults[TOTALS] = ["cut", 500, 500, 500]
    with pytest.raises(CohortcastError, match="status 500"):
        fetch_quietly(folder)
    assert files_in(folder) == set()
    if is_revised:
        revise(totals)

    fetch_quietly(folder)

    assert (folder / PLACE).read_bytes() == totals.files[TOTALS]
    assert totals.bytes_sent == len(totals.files[TOTALS]) + is_revised * CUT_BYTES
    assert not (folder / ".unfinished").exists()


@pytest.mark.parametrize("fault", ["cut", "cut unannounced"])
def test_a_download_that_is_always_cut_leaves_no_file(ages, folder, fault):
    ages.has_ranges, ages.always = False, fault

    with pytest.raises(CohortcastError, match=r"syasex-38.csv \(.*cut short"):
        fetch_quietly(folder)

    assert files_in(folder) == set()


@both_routes
def test_a_large_file_says_its_size_first(ages, folder, monkeypatch):
    monkeypatch.setattr(downloader, "LARGE_BYTES", 1000)

    first = fetch_quietly(folder).printed.splitlines()[0]

    assert first == f"Downloading ages{AGES}: {round(len(ages.files[AGES]) / 1000)} kB"


@both_routes
@pytest.mark.parametrize("has_etags", [True, False])
def test_refresh_of_an_unchanged_file_changes_nothing(totals, folder, has_etags):
    totals.has_etags = has_etags
    fetch_quietly(folder)
    totals.bytes_sent, written = 0, (folder / PLACE).stat().st_mtime_ns

    result = fetch_quietly(folder, refresh=True)

    assert "0 downloaded (0 of them revised), 1 there already" in result.printed
    assert totals.bytes_sent == (0 if has_etags else len(totals.files[TOTALS]))
    assert (folder / PLACE).stat().st_mtime_ns == written


@both_routes
def test_refresh_takes_a_revised_file_and_says_so(totals, folder, capsys):
    fetch_quietly(folder)
    old = revise(totals)
    assert fetch_quietly(folder).downloaded == []

    assert main(["fetch", "--state", "ND", "--data", str(folder), "--refresh"]) == 0

    assert f"Revised {PLACE}" in capsys.readouterr().err
    assert (folder / PLACE).read_bytes() == totals.files[TOTALS]
    assert (folder / ".replaced" / TOTALS[1:]).read_bytes() == old


@both_routes
@pytest.mark.parametrize("fault", ["page", "cut", 404, "unreadable"])
def test_refresh_keeps_the_old_file_until_the_new_one_reads(totals, folder, fault):
    fetch_quietly(folder)
    old = revise(totals)
    totals.has_ranges, totals.always = False, fault
    if fault == "unreadable":
        totals.files[TOTALS] = old.replace(b"CTYNAME", b"LABEL")

    [note] = fetch_quietly(folder, refresh=True).notes

    assert note.startswith(f"{PLACE} is kept, but could not be checked")
    assert (folder / PLACE).read_bytes() == old


def test_refresh_never_replaces_a_users_edit(totals, folder):
    fetch_quietly(folder)
    edited = revise(totals).replace(b"Sample Boom", b"Renamed")
    (folder / PLACE).write_bytes(edited)

    [note] = fetch_quietly(folder, refresh=True).notes

    assert "was revised, but you have edited it" in note
    assert (folder / PLACE).read_bytes() == edited


def test_refresh_replaces_a_file_saved_by_hand_only_if_its_rows_differ(totals, folder):
    folder.mkdir()
    by_hand = folder / f"{TOTALS[1:]}.gz"
    by_hand.write_bytes(gzip.compress(totals.files[TOTALS]))
    assert fetch_quietly(folder, refresh=True).kept == [by_hand]

    revise(totals)

    assert fetch_quietly(folder, refresh=True).revised == [folder / PLACE]
    assert files_in(folder) == {PLACE}
    assert (folder / ".replaced" / by_hand.name).exists()

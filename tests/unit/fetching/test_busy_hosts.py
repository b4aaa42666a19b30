"""Telling "not published" from "not now", and never settling silently for old data."""

import time
from datetime import date
from email.utils import formatdate
from itertools import pairwise
from types import SimpleNamespace

import pytest
from agency_server import route

from cohortcast.errors import CohortcastError
from cohortcast.fetch import transfer
from cohortcast.landing import land

from .conftest import AGES, NEWER_TOTALS, TOTALS, both_routes, fetch_quietly, files_in, only

NEWER, OLDER = "totals" + NEWER_TOTALS, "totals" + TOTALS


@pytest.fixture
def totals(agency, use_table):
    """Only the totals are asked for, and the newer vintage is published."""
    use_table(agency.address, only("totals"))
    agency.files[NEWER_TOTALS] = agency.files[TOTALS]
    return agency


def gaps_between(times):
    return pytest.approx([later - earlier for earlier, later in pairwise(times)], abs=0.01)


def warnings_of_a_build(folder, states=None):
    files = land([folder], states).files
    return [(file.status, file.note) for file in files if "not_downloaded" in file.status]


@both_routes
@pytest.mark.parametrize(
    "faults",
    [["page"], ["page"] * 6, [429] * 6, [500, 503], [403], [404], [401], ["cut unannounced"]],
    ids=str,
)
def test_a_passing_fault_does_not_cost_the_newer_vintage(totals, folder, faults):
    totals.faults[NEWER_TOTALS] = list(faults)

    result = fetch_quietly(folder)

    assert (files_in(folder), result.notes) == ({NEWER}, [])
    assert (folder / NEWER).read_bytes() == totals.files[TOTALS]
    assert len(totals.requests) == len(faults) + 1


def test_silence_is_tried_again(totals, folder, monkeypatch):
    monkeypatch.setattr(transfer, "SILENCE_SECONDS", 0.5)
    totals.faults[NEWER_TOTALS] = ["silence"]

    assert fetch_quietly(folder).downloaded == [folder / NEWER]


@both_routes
def test_requests_are_paced_and_more_so_once_the_host_was_busy(agency, use_table, folder):
    use_table(agency.address, only("ages", "life_tables", "metro_areas"))
    agency.faults["/Table03.xlsx"] = [429]

    fetch_quietly(folder)

    assert gaps_between(agency.times) == [0.3, 0.3, 1, 0.6]


@both_routes
def test_waits_grow_between_tries_and_long_ones_are_shown(totals, folder):
    totals.faults[NEWER_TOTALS] = [429] * 6

    printed = fetch_quietly(folder).printed

    assert gaps_between(totals.times) == [1, 2, 4, 8, 16, 30]
    assert "status 429. Trying again in 30 s." in printed


@both_routes
@pytest.mark.parametrize("form", ["seconds", "date", "nonsense"])
def test_retry_after_is_honoured(totals, folder, form):
    header = {"seconds": 120, "date": formatdate(time.time() + 120, usegmt=True)}.get(form, form)
    totals.faults[NEWER_TOTALS] = [(429, header)]

    fetch_quietly(folder)

    assert totals.times[1] == (1 if form == "nonsense" else pytest.approx(115, abs=5))


@both_routes
@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("page", "a web page, not data"),
        (429, "status 429"),
        ((429, 86_400), "status 429"),
        (403, "status 403"),
    ],
    ids=str,
)
def test_an_older_vintage_is_warned_of_until_the_newer_is_had(totals, folder, clock, fault, cause):
    totals.faults[NEWER_TOTALS] = [fault] * 7

    [note] = fetch_quietly(folder).notes

    assert files_in(folder) == {OLDER}
    assert clock.now < 70
    assert note.startswith(f"Warning: {NEWER} could not be downloaded on {date.today()}")
    assert f"{cause}), so the older {OLDER} is used" in note
    assert warnings_of_a_build(folder) == [("newer_not_downloaded", note.removeprefix("Warning: "))]

    totals.faults.clear()
    assert fetch_quietly(folder).downloaded == [folder / NEWER]
    assert warnings_of_a_build(folder) == []


def test_the_warning_reaches_a_parent_folder_and_ends_with_a_file_saved_by_hand(totals, folder):
    totals.faults[NEWER_TOTALS] = [403] * 4
    fetch_quietly(folder / "downloads")
    assert len(warnings_of_a_build(folder)) == 1

    (folder / NEWER_TOTALS[1:]).write_bytes(totals.files[TOTALS])

    assert warnings_of_a_build(folder) == []


def test_an_optional_file_not_had_is_warned_of_in_its_own_state(agency, use_table, folder):
    use_table(agency.address, only("ages", "metro_areas").replace("true", "false"))
    agency.faults[AGES] = [500] * 4

    fetch_quietly(folder)

    assert [status for status, _ in warnings_of_a_build(folder, ["38"])] == ["not_downloaded"]
    assert warnings_of_a_build(folder, ["27"]) == []


@both_routes
@pytest.mark.parametrize("missing", [404, 401, "page of 404"])
def test_an_unpublished_vintage_is_passed_quietly_on_every_run(totals, folder, missing):
    totals.faults[NEWER_TOTALS] = [missing] * 9

    assert [fetch_quietly(folder).notes for _ in range(2)] == [[], []]

    asked = len(totals.requests)
    assert (fetch_quietly(folder).notes, warnings_of_a_build(folder)) == ([], [])
    assert len(totals.requests) == asked


@both_routes
def test_not_found_through_a_whole_run_is_asked_again_by_the_next(totals, folder):
    totals.faults[NEWER_TOTALS] = [404] * 2

    assert fetch_quietly(folder).downloaded == [folder / OLDER]
    assert fetch_quietly(folder).downloaded == [folder / NEWER]


@pytest.mark.parametrize("refresh", [False, True])
def test_a_new_vintage_is_found_the_next_day_or_on_request(totals, folder, refresh):
    totals.faults[NEWER_TOTALS] = [404] * 3
    fetch_quietly(folder)
    fetch_quietly(folder)
    if not refresh:
        record = folder / ".downloads.json"
        record.write_text(record.read_text().replace(date.today().isoformat(), "2020-01-01"))

    assert fetch_quietly(folder, refresh=refresh).downloaded == [folder / NEWER]


@both_routes
def test_401_for_every_file_is_not_taken_for_not_published(totals, folder):
    totals.faults[NEWER_TOTALS] = [404] * 2
    fetch_quietly(folder)
    totals.always = 401

    [note] = fetch_quietly(folder).notes

    assert "status 401), so the older" in note


@both_routes
@pytest.mark.parametrize("fault", [403, 401, "page", (429, 3600)], ids=str)
def test_a_host_that_refuses_everything_gives_each_address_newest_first(
    agency, folder, clock, fault
):
    agency.always = fault

    with pytest.raises(CohortcastError, match=f"(?s){NEWER_TOTALS}.*{TOTALS}.*{AGES}"):
        fetch_quietly(folder)

    assert files_in(folder) == set()
    assert clock.now < 90


def test_offline_the_last_answer_stands(totals, folder, unanswered, monkeypatch):
    totals.faults[NEWER_TOTALS] = [404] * 2
    fetch_quietly(folder)
    route(monkeypatch, SimpleNamespace(address=unanswered))

    assert fetch_quietly(folder).notes == []
    assert "the proxy gave no connection" in fetch_quietly(folder, refresh=True).notes[0]

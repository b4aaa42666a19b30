"""A server on loopback that holds the sample's files, reached directly and through a proxy."""

import io
import socket

import pytest
from agency_server import LOOPBACK, Clock, agency_serving, proxy_before, route
from rich.console import Console

from cohortcast.fetch import fetch, transfer

TOTALS = "/co-est2024-alldata.csv"
NEWER_TOTALS = "/co-est2025-alldata.csv"
AGES = "/cc-est2024-syasex-38.csv"
TABLE = """source,is_required,keep,years,address
totals,true,1,2024-2025,{host}/co-est{{year}}-alldata.csv
ages,true,1,,{host}/cc-est2024-syasex-{{state}}.csv
life_tables,false,1,,{host}/Table{{02|03}}.xlsx
metro_areas,false,1,,{host}/list1_2023.csv
irs,false,2,2019-2024,{host}/countyinflow{{two_years}}.csv
"""
DELINEATION = b"""CBSA Code,CBSA Title,Metropolitan/Micropolitan Statistical Area,\
County/County Equivalent,State Name,FIPS State Code,FIPS County Code
99990,Twin,Metropolitan Statistical Area,East County,Minnesota,27,001
99990,Twin,Metropolitan Statistical Area,West County,North Dakota,38,001
"""

both_routes = pytest.mark.parametrize("agency", ["direct", "by proxy"], indirect=True)


@pytest.fixture(autouse=True)
def use_table(tmp_path, monkeypatch):
    """Until a test names a host there is no table, so the built-in one is never used."""
    path = tmp_path / "addresses.csv"
    monkeypatch.setenv("COHORTCAST_ADDRESSES", str(path))
    route(monkeypatch)
    return lambda host, table=TABLE: path.write_text(table.format(host=host))


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    monkeypatch.setattr(transfer, "time", clock := Clock())
    return clock


@pytest.fixture(scope="session")
def sample_files(sample_dir):
    return {
        "/" + path.name.removeprefix("made-up-sample_").replace("-90.", "-38."): path.read_bytes()
        for path in sample_dir.iterdir()
        if path.is_file()
    } | {"/list1_2023.csv": DELINEATION}


@pytest.fixture
def agency(request, sample_files, use_table, clock, monkeypatch):
    with agency_serving(dict(sample_files), clock.monotonic) as server:
        use_table(server.address)
        if getattr(request, "param", "direct") == "direct":
            yield server
            return
        with proxy_before(server) as proxy:
            route(monkeypatch, proxy)
            yield server
            assert len(proxy.requests) == len(server.requests) > 0


@pytest.fixture
def unanswered():
    """An address of our own at which nothing listens."""
    with socket.socket() as port:
        port.bind((LOOPBACK, 0))
        yield f"http://{LOOPBACK}:{port.getsockname()[1]}"


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "my data"


def fetch_quietly(folder, states=("ND",), metros=(), **options):
    """The result, with what was shown as `printed`."""
    screen = io.StringIO()
    result = fetch(states, folder, metros, Console(file=screen), **options)
    result.printed = screen.getvalue()
    return result


def files_in(folder):
    found = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return {name for name in found if not name.startswith(".")}


def only(*sources):
    """A table of these rows alone."""
    return "".join(row for row in TABLE.splitlines(True) if row.startswith(("source", *sources)))

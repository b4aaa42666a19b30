"""One command from an empty folder, against a server on loopback that holds the real files."""

import gzip
import re
from urllib.parse import urlsplit

import support
from agency_server import Clock, agency_serving, proxy_before, route
from report_reader import chromium, reading

from cohortcast.cli import main
from cohortcast.fetch import addresses, transfer


def real_files(shared, table):
    """By their paths on the agencies' hosts. The life tables of 2021 stand in for those of 2023."""
    by_name = {
        path.name.removesuffix(".gz"): path
        for folder in ("raw", "more")
        for path in (shared / folder).rglob("*.*")
    }
    # The only redistricting file here is another state's.
    by_name["nc2020.pl.zip"] = by_name["ri2018_2020Style.pl.zip"]
    wanted = addresses.needs(addresses.read_table(table.parent), ["37"])
    paths = [urlsplit(address).path for need in wanted for address in need.addresses]
    files = {}
    for path in paths:
        name = path.rpartition("/")[2]
        if (file := by_name.get(name)) and ("NVSR" not in path or "74-06" in path):
            content = file.read_bytes()
            files[path] = gzip.decompress(content) if file.suffix == ".gz" else content
    return files, paths


def test_north_carolina_from_an_empty_folder(shared, tmp_path, monkeypatch, capsys):
    table, empty = tmp_path / "addresses.csv", tmp_path / "empty"
    empty.mkdir()
    monkeypatch.chdir(empty)
    monkeypatch.setenv("COHORTCAST_ADDRESSES", str(table))
    monkeypatch.setattr(transfer, "time", Clock())
    with agency_serving({}) as agency, proxy_before(agency) as proxy:
        route(monkeypatch, proxy)
        built_in = addresses.BUILT_IN_TABLE.read_text()
        table.write_text(re.sub(r"https://[^/]+", agency.address, built_in))
        agency.files, paths = real_files(shared, table)
        agency.missing_status = 401
        faults = {
            "co-est2025-alldata.csv": ["page"] * 7,
            "co-est2024-alldata.csv": [(429, 20), "cut", "cut"],
            "cc-est2024-alldata-37.csv": ["page", 404],
        }
        agency.faults = {path: faults.get(path.rpartition("/")[2]) for path in paths}

        assert main(["build", "--state", "NC", "--scenario", "forecast", "--no-backtest"]) == 0

    assert main(["report"]) == 0
    warning = "co-est2025-alldata.csv could not be downloaded"
    assert warning in " ".join(capsys.readouterr().out.split())
    state = "geo_level = 'state' and year = 2024 and scenario = 'forecast'"
    warehouse = empty / "cohortcast.duckdb"
    launch = support.query(warehouse, f"select population from population_summary where {state}")
    assert round(launch["population"].item()) == 11_046_024
    checks = support.query(warehouse, "from quality_checks where check_name like '%downloaded'")
    assert warning in checks["cause"].item()
    assert (empty / "data" / "redistricting_2020" / "nc2020.pl.zip").exists()
    mapped = "select count(geojson) as count from geographies where geo_level = 'county'"
    assert support.query(warehouse, mapped)["count"].item() == 100
    with chromium() as browser, reading(browser, empty / "cohortcast.html") as report:
        assert warning in report.text("#notes").partition("Sources")[2]

"""Which files are read, how often, and within what limits."""

import gzip
import os
import subprocess
import sys
import zipfile

import pytest
import small_files as small
import xlsxwriter
from small_files import FILES
from staging import Staged, refusal, stage

from cohortcast.errors import CohortcastError
from cohortcast.landing import cache, land, resolve_states
from cohortcast.landing.files import archives, decoding

MEMORY_CAP_MB = 600
LAND_EACH = """
import resource, sys
from pathlib import Path
from cohortcast.errors import CohortcastError
from cohortcast.landing import land
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
resource.setrlimit(resource.RLIMIT_DATA, (2_000_000_000, 2_000_000_000))
for path in sys.argv[1:]:
    try:
        land([Path(path)])
    except CohortcastError as error:
        print(error)
print(*(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")))
"""


@pytest.fixture
def reads(monkeypatch):
    """The names of the files that were opened to be read."""
    names, read_file = [], cache.read_file

    def noting(path, *rest):
        names.append(path.name)
        return read_file(path, *rest)

    monkeypatch.setattr(cache, "read_file", noting)
    return names


@pytest.mark.parametrize("text", ["ND,mn", "north dakota, Minnesota", "38,27", ["nd", 27, "38"]])
def test_states_go_by_postal_code_name_or_fips(text):
    assert resolve_states(text) == ["38", "27"]


def test_a_misspelt_state_gets_a_suggestion():
    with pytest.raises(CohortcastError, match="Did you mean North Dakota"):
        resolve_states("Nort Dakota")


def test_only_the_chosen_states_and_national_rows_are_staged(tmp_path):
    files = dict(FILES[layout] for layout in ("own_population", "own_life_tables", "irs_inflows"))
    staged = stage(tmp_path, files, state="ND")
    assert staged.files["population.csv"].status == "other_states"
    assert set(staged.everything()) == {"own_life_tables", "irs_inflows"}


def test_a_metro_area_brings_in_its_states(tmp_path):
    files = dict([FILES["census_metro_counties"]])
    selection = stage(tmp_path, files, state="ND", metros=["99990"]).landing.selection
    assert [(each.state_fips, each.is_named) for each in selection] == [("27", False), ("38", True)]
    with pytest.raises(CohortcastError, match="has no metro area '12345'"):
        Staged(tmp_path, metros=["12345"])


def test_another_states_file_is_not_read_past_its_start(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "FIRST_BLOCK_CHARACTERS", 1000)
    files = {"cc-est2024-syasex-27.csv": small.single_ages(state=27) + "050,27"}
    assert stage(tmp_path, files, state="ND").landing.files[0].status == "other_states"
    with pytest.raises(CohortcastError, match="cut short"):
        Staged(tmp_path, state="MN")


def test_content_outweighs_a_name_that_gives_the_wrong_state(tmp_path):
    staged = stage(tmp_path, {"cc-est2024-syasex-27.csv": small.single_ages()}, state="ND")
    assert staged.rows("census_single_ages", "distinct geoid") == [("38001",), ("38003",)]


def test_rows_keep_their_numbers_from_one_block_to_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "FIRST_BLOCK_CHARACTERS", 1000)
    monkeypatch.setattr(decoding, "BLOCK_CHARACTERS", 9000)
    text = small.single_ages().replace("\n", "\n\n", 1).replace(",306085,", ",-1,")
    assert "row 1034, column TOT_MALE" in refusal(tmp_path, {"ages.csv": text})


def test_only_a_changed_file_is_read_again(tmp_path, reads):
    stage(tmp_path, dict(FILES[layout] for layout in ("census_county_totals", "own_scenarios")))
    reads.clear()
    staged = stage(tmp_path, {"scenarios.csv": small.SCENARIOS.replace("0.05,", "0.07,")})
    assert reads == ["scenarios.csv"]
    assert staged.rows("own_scenarios", "max(fertility_change)") == [(0.07,)]


def test_a_damaged_cache_is_made_again(tmp_path):
    [record] = stage(tmp_path, {"population.csv": small.POPULATION}).landing.files
    record.parquet.write_bytes(b"cut")
    assert Staged(tmp_path).rows("own_population", "sum(population)") == [(16876,)]


def test_the_cache_drops_what_is_long_unused(tmp_path, monkeypatch):
    monkeypatch.setenv("COHORTCAST_CACHE", str(tmp_path / "cache"))
    old, new = stage(tmp_path, {"a.csv": small.EVENTS, "b.csv": small.DEATHS}).landing.files
    os.utime(old.parquet.parent, (0, 0))
    cache.prune()
    assert (old.parquet.exists(), new.parquet.exists()) == (False, True)


def test_a_folder_given_twice_or_linked_to_itself_is_read_once(tmp_path):
    stage(tmp_path, {"a/events.csv": small.EVENTS, "a/~$events.csv": "x", ".git/x.csv": ""})
    (tmp_path / "a" / "loop").symlink_to(tmp_path)
    assert list(Staged(tmp_path, tmp_path / "a").files) == ["a/events.csv"]


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(CohortcastError, match="nowhere does not exist"):
        land([tmp_path / "nowhere"])


def test_a_file_past_the_size_limit_is_refused_before_any_is_read(tmp_path, reads):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(archives.MAX_FILE_BYTES + archives.MB)
    message = refusal(tmp_path, {"a.csv": small.EVENTS})
    (tmp_path / "huge.csv").unlink()
    assert message == "huge.csv: it is 4,001 MB, and the limit is 4,000 MB for one file."
    assert reads == []


def test_the_unpacked_size_has_a_limit_whatever_the_ratio(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", archives.MB)
    packed = gzip.compress(small.single_ages().encode() * 25)
    assert refusal(tmp_path, {"a.gz": packed}) == "a.gz: it unpacks past the limit of 1 MB."


def test_archives_nest_only_so_deep(tmp_path):
    content = small.EVENTS.encode()
    for _ in range(archives.MAX_NESTING + 1):
        content = gzip.compress(content)
    assert "archives more than 3 deep" in refusal(tmp_path, {"a.gz": content})


@pytest.mark.skipif(sys.platform != "linux", reason="reads its peak memory from /proc")
def test_archive_bombs_are_refused_in_little_time_and_memory(tmp_path):
    header, row = (line.encode() + b"\n" for line in small.POPULATION.splitlines()[:2])
    megabyte = {"rows": row * (archives.MB // len(row)), "blanks": b"\n" * archives.MB}
    megabyte["line"] = b"9" * archives.MB
    for name, filler in megabyte.items():
        # Ten gigabytes.
        (tmp_path / f"{name}.gz").write_bytes(
            gzip.compress(header) + gzip.compress(filler) * 10_000
        )
    (tmp_path / "twice.gz").write_bytes(gzip.compress((tmp_path / "rows.gz").read_bytes(), 1))
    with zipfile.ZipFile(tmp_path / "rows.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("rows.csv", header + megabyte["rows"] * 20)
    with xlsxwriter.Workbook(tmp_path / "stray.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write(0, 0, "county_fips")
        sheet.write(1_000_000, 16_000, "x")

    paths = sorted(tmp_path.iterdir())
    result = subprocess.run(
        [sys.executable, "-c", LAND_EACH, *paths], capture_output=True, text=True, check=True
    )
    *messages, peak_kb = result.stdout.splitlines()
    assert [message.split(": ")[0] for message in messages] == [path.name for path in paths]
    assert all("past the limit" in each or "line of over" in each for each in messages)
    assert int(peak_kb) < MEMORY_CAP_MB * 1000

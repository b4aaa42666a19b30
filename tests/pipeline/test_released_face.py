"""A program written against version 0.1 keeps working: all that it could see is still there."""

import json
import pkgutil
from pathlib import Path

import pytest
import released_face

RELEASED = json.loads((Path(__file__).parents[1] / "released" / "0.1.json").read_text())


def test_every_table_has_its_columns_in_their_places(warehouse):
    today = released_face.tables(warehouse)
    for table, columns in RELEASED["tables"].items():
        assert today[table][: len(columns)] == columns


def test_every_command_has_its_flags_and_their_choices():
    today = released_face.flags()
    for command, flags in RELEASED["flags"].items():
        for flag in flags:
            assert any(set(flag.split()) <= set(own.split()) for own in today[command]), flag


def test_every_dbt_var_is_read():
    assert set(RELEASED["vars"]["dbt"]) <= set(released_face.dbt_vars())


@pytest.mark.parametrize("address", RELEASED["python"])
def test_every_call_still_binds(address):
    found, before = pkgutil.resolve_name(address), RELEASED["python"][address]
    if not callable(found) or (isinstance(found, type) and issubclass(found, Exception)):
        assert not before
        return
    today = released_face.parameters(found)
    if address.endswith(":validate_migration_data"):
        # It takes either a population or a config second: see tests/unit/test_frames_scripts.py.
        today.remove("population=")
    by_position = [name.rstrip("=") for name in before if not name.startswith("*")]
    assert [name.rstrip("=") for name in today[: len(by_position)]] == by_position
    assert {name.strip("*=") for name in before} <= {name.strip("*=") for name in today}
    assert {name for name in today if not name.endswith("=")} <= set(before)


@pytest.mark.parametrize(
    "address",
    [
        "landing.spelling:parse_number",
        "landing.discovery:find_files",
        "landing.tables:Table",
        "fetch.transfer:NotPublishedError",
    ],
)
def test_what_only_moved_imports_by_its_former_name(address):
    assert pkgutil.resolve_name(f"cohortcast.{address}").__name__ == address.split(":")[1]

"""The library's parts depend on each other in the direction that the data flow."""

import ast
from pathlib import Path

import pytest

import cohortcast

PACKAGE = Path(cohortcast.__file__).parent
MAY_IMPORT = {
    "engine": set(),
    "sample": set(),
    "landing": set(),
    "fetch": {"landing"},
    "runs": {"engine"},
    "patterns": {"engine", "runs"},
    "households": {"engine"},
    "places": {"engine"},
    "trends": {"engine"},
    "warehouse": {"landing"},
    "frames": {"engine", "warehouse"},
    "report": {"warehouse"},
    "export": {"warehouse"},
}


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_a_part_imports_only_what_comes_before_it(part):
    imported = {
        node.module.split(".")[1]
        for path in (PACKAGE / part).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("cohortcast.")
    }
    assert {name for name in imported if (PACKAGE / name).is_dir()} - {part} == MAY_IMPORT[part]

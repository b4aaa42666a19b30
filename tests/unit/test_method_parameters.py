"""A seed of version 0.1 lacks the later parameters, and gets the same values for them."""

import re
from dataclasses import replace

import duckdb
import pandas as pd

from cohortcast.paths import project_dir
from cohortcast.places.settings import DEFAULTS, PlaceSettings

IN_VERSION_0_1 = 12
CALL = re.compile(r"""method_parameter\(\s*['"](\w+)['"]\s*(?:,\s*([^)\s]+)\s*)?\)""")


def test_each_default_is_the_seeds_value_and_only_the_first_rows_have_none():
    root = project_dir()
    seed = pd.read_csv(root / "seeds/method_parameters.csv", index_col="parameter")["value"]
    files = [path for folder in ("models", "macros") for path in (root / folder).rglob("*.sql")]
    calls = {call for path in files for call in CALL.findall(path.read_text())}
    defaults = {(name, float(default)) for name, default in calls if default}
    assert defaults - set(seed.items()) == set()
    assert {name for name, default in calls if not default} <= set(seed.index[:IN_VERSION_0_1])


def test_the_place_method_reads_its_rows_and_has_the_seeds_values_without_them():
    seed = duckdb.read_csv(str(project_dir() / "seeds/method_parameters.csv"))
    assert PlaceSettings.of(seed) == DEFAULTS
    assert {f"place_{name}" for name in vars(DEFAULTS)} <= set(seed.df()["parameter"])
    edited = duckdb.sql("select 'place_damping' as parameter, 0.5::double as value")
    assert PlaceSettings.of(edited) == replace(DEFAULTS, damping=0.5)

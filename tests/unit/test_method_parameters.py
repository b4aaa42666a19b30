"""A seed of version 0.1 lacks the later parameters, and gets the same values for them."""

import re

import pandas as pd

from cohortcast.paths import project_dir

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

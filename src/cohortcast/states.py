"""The real states, as the seed lists them."""

import csv
from functools import cache

from cohortcast.paths import project_dir


@cache
def real_states() -> dict[str, tuple[str, str]]:
    """Postal code and name, by FIPS code."""
    with (project_dir() / "seeds" / "states.csv").open(encoding="utf-8") as file:
        rows = csv.DictReader(file)
        return {row["state_fips"]: (row["postal_code"], row["state_name"]) for row in rows}

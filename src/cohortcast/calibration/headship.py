"""Write seeds/national_headship.csv from the American Community Survey.

    python -m cohortcast.calibration.headship HOUSEHOLDERS.csv GROUP_QUARTERS.csv

The first has geoid (US), year, age_from, owners, renters and population (tables B25007 and B01001).
The second has type (all), age_from and population for the first's last year (table B26201).
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

from cohortcast.calibration.output import write_seed
from cohortcast.paths import project_dir

GROUP_STARTS = np.arange(15, 90, 10)
# A trend is the mean yearly change since the survey this many years before.
TREND_YEARS = 4
# The survey has one group for ages 15 to 24. Within it the rate is taken to rise in a straight
# line from nothing at the 17th birthday, which puts this share of its householders under 20.
SHARE_UNDER_20 = (20 - 17) ** 2 / (25 - 17) ** 2


def national_headship(householders: pd.DataFrame, group_quarters: pd.DataFrame) -> pd.DataFrame:
    nation = householders[householders["geoid"] == "US"]
    sums = nation.groupby(["year", _group(nation)])[["owners", "renters", "population"]].sum()
    people = sums["population"].unstack()
    quartered = group_quarters.query("type == 'all' and age_from >= 15")
    at_home = 1 - quartered.groupby(_group(quartered))["population"].sum() / people.iloc[-1]
    rates = (sums["owners"] + sums["renters"]).unstack() / (people * at_home)
    changes = np.log(rates).diff(TREND_YEARS) / TREND_YEARS

    youngest = rates[15]
    rates[15], rates[20] = 2 * youngest * SHARE_UNDER_20, 2 * youngest * (1 - SHARE_UNDER_20)
    changes[20] = changes[15]
    seed = pd.DataFrame({"headship_rate": rates.stack(), "yearly_change": changes.stack()})
    seed = seed.sort_index().fillna(0).reset_index()
    # The surveys before the first trend add nothing to the earliest one.
    first = seed["year"].min()
    return seed[(seed["year"] == first) | (seed["year"] >= first + TREND_YEARS)]


def _group(rows: pd.DataFrame) -> pd.Series:
    starts = GROUP_STARTS[np.searchsorted(GROUP_STARTS, rows["age_from"], side="right") - 1]
    return pd.Series(starts, rows.index, name="age_from")


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m cohortcast.calibration.headship",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("householders", type=Path)
    parser.add_argument("group_quarters", type=Path)
    files = parser.parse_args()
    seed = national_headship(
        pd.read_csv(files.householders, dtype={"geoid": str}), pd.read_csv(files.group_quarters)
    )
    write_seed(seed, project_dir() / "seeds" / "national_headship.csv")


if __name__ == "__main__":
    main()

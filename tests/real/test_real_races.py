"""Races on the agencies' files. `pytest -s` prints the figures of docs/accuracy.md."""

import pandas as pd
import pytest
from pytest import approx

from cohortcast.paths import project_dir

COLUMNS = {
    "white": ["NHWA"],
    "black": ["NHBA"],
    "aian": ["NHIA"],
    "asian_pi": ["NHAA", "NHNA"],
    "two_or_more": ["NHTOM"],
    "hispanic": ["H"],
}
# Each state's file, and the year that its YEAR code 0 would stand for.
FILES = {
    "CA": ("cc-est2019-alldata-06.csv.gz", 2007),
    "NY": ("cc-est2019-alldata-36.csv.gz", 2007),
    "NC": ("cc-est2024-alldata-37.csv", 2018),
}
# The summed misses of version 0.1 in percent: as projected, and scaled to the true county totals.
EARLIER_MISSES = {
    "black": 1.423,
    "aian": 2.538,
    "two_or_more": 2.735,
    "hispanic": 1.665,
    "asian_pi": 1.641,
}
EARLIER_ASIAN_SHARE_MISS = 2.193


def estimates(shared, state):
    """The Bureau's county totals by race, read without the pipeline."""
    name, year_0 = FILES[state]
    rows = pd.read_csv(shared / "raw/census/age" / name, encoding="latin-1").query("AGEGRP == 0")
    by_race = {
        race: rows[[f"{c}_{sex}" for c in columns for sex in ("MALE", "FEMALE")]].sum(axis=1)
        for race, columns in COLUMNS.items()
    }
    geoid = (rows.STATE * 1000 + rows.COUNTY).astype(str).str.zfill(5)
    table = pd.DataFrame(by_race).assign(state=state, geoid=geoid, year=rows.YEAR + year_0)
    return table.melt(["state", "geoid", "year"], var_name="race", value_name="observed")


def short_run_misses(shared, query, builds):
    """Of each county, race and year, two to four years ahead. `builds` is by states and launch."""
    parts = []
    for (states, launch), path in builds.items():
        projected = query(
            path,
            f"""select geoid, year, race, sum(population) as projected from population_projection
            where scenario = 'forecast' and year >= {launch + 2} group by all""",
        )
        observed = pd.concat(estimates(shared, state) for state in states.split(","))
        parts.append(projected.merge(observed))
    return pd.concat(parts).eval("miss = abs(projected - observed)")


def summed_miss(misses, *keys):
    sums = misses.groupby(list(keys))[["miss", "observed"]].sum()
    return 100 * sums.miss / sums.observed


def test_each_minority_two_to_four_years_ahead(shared, real_build, query):
    flags = ("--scenario", "forecast", "--no-backtest", "--years", "4")
    builds = {
        (states, launch): real_build("--state", states, "--launch", str(launch), *flags)
        for states, launch in [("CA,NY", 2015), ("NC", 2022)]
    }
    misses = short_run_misses(shared, query, builds)
    print(summed_miss(misses, "state", "race").unstack().round(2))
    found = summed_miss(misses, "race")
    print(found.round(2))
    assert misses.geoid.nunique() == 58 + 62 + 100
    ratios = found / pd.Series(EARLIER_MISSES)
    assert ratios[["black", "aian", "two_or_more", "hispanic"]].max() < 0.9
    # Version 0.1 made this group's share too low in counties that it made too large, and the two
    # errors cancelled. So only the share is a tenth better now.
    assert ratios["asian_pi"] < 1.05
    totals = misses.groupby(["geoid", "year"])[["projected", "observed"]].transform("sum")
    scaled = misses["projected"] * totals["observed"] / totals["projected"]
    of_shares = summed_miss(misses.assign(miss=(scaled - misses["observed"]).abs()), "race")
    print(of_shares.round(2))
    assert of_shares["asian_pi"] < 0.9 * EARLIER_ASIAN_SHARE_MISS


def test_each_races_infants_carry_on_from_the_base(real_build, query):
    infants = query(
        real_build("--state", "NC,GA"),
        """select race, year, sum(population) as infants from population_projection
        where scenario = 'forecast' and geoid like '37%' and age = 0 and year <= 2025
        group by all""",
    ).pivot(index="race", columns="year", values="infants")
    steps = 100 * (infants[2025] / infants[2024] - 1)
    print(steps.round(1))
    assert set(steps.index) == set(COLUMNS)
    assert steps.abs().max() < 6


@pytest.mark.parametrize("launch", [2005, 2010])
def test_texas_asians_ten_years_ahead(nation, launch):
    medians = nation(
        f"""select race, method, median(abs(percent_error)) as miss from backtest_errors
        where measure = 'race' and geo_level = 'county' and geoid like '48%'
            and launch_year = {launch} and horizon = 10
        group by all""",
    ).pivot(index="race", columns="method", values="miss")
    print(medians.round(1))
    assert medians.forecast["asian_pi"] < 28


def test_the_seed_of_immigration_is_the_bureaus(shared):
    folder = shared / "reference/census_2023_projection"
    migrants = pd.read_csv(folder / "np2023_d4_mid.csv.gz").query("YEAR == 2023 and SEX == 0")
    migrants = migrants.set_index("RACE_HISP").TOTAL_NIM
    people = pd.read_csv(folder / "np2023_d1_mid.csv.gz").query("YEAR == 2022 and SEX == 0")
    anyone, not_hispanic, hispanic = (
        group.set_index("RACE").TOTAL_POP for _, group in people.groupby("ORIGIN")
    )
    # The file gives races other than white only of any origin. Each takes its residents' share
    # that is not Hispanic, and together they are scaled to the published non-Hispanic total.
    others = (migrants * not_hispanic / anyone)[[2, 3, 4, 5, 6]]
    others *= (migrants[7] - migrants[9]) / others.sum()
    rates = {
        "all": migrants[0] / anyone[0],
        "white": migrants[9] / not_hispanic[1],
        "black": others[2] / not_hispanic[2],
        "aian": others[3] / not_hispanic[3],
        "asian_pi": others[[4, 5]].sum() / not_hispanic[[4, 5]].sum(),
        "two_or_more": others[6] / not_hispanic[6],
        "hispanic": migrants[8] / hispanic[0],
        "white_any_origin": migrants[1] / anyone[1],
        "black_any_origin": migrants[2] / anyone[2],
        "other_any_origin": migrants[[3, 4, 5]].sum() / anyone[[3, 4, 5]].sum(),
    }
    seed = pd.read_csv(project_dir() / "seeds/national_immigration.csv", index_col="race")
    assert (seed.immigrants_per_1000_people / 1000).to_dict() == approx(rates, abs=5e-6)

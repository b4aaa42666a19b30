"""Ages, college towns and prisons, with and without the census's types of group quarters.

With `pytest -s` this prints the figures of docs/accuracy.md.
"""

import pandas as pd
import pytest
from pytest import approx

ERRORS = """
    select geoid, launch_year, year, age_from, percent_error as error
    from backtest_errors
    where method = 'forecast' and geo_level = 'county' and measure in ('total', 'age_group')
        and percent_error is not null"""


@pytest.fixture(scope="module")
def without_types(real_build, query):
    return lambda sql: query(real_build("--state", "NC,GA"), sql)


@pytest.fixture(scope="module")
def shares(shared, nation):
    """Each type's share of each county in 2010."""
    counts = pd.read_csv(shared / "more/housing/group_quarters.csv.gz", dtype={"county_fips": str})
    by_type = counts.query("date == '2010-04-01'").pivot(
        index="county_fips", columns="type", values="population"
    )
    people = nation("from population_history where geo_level = 'county' and year = 2010")
    return by_type.div(people.set_index("geoid")["population"], axis=0)


def scores(errors, shares):
    def bias(age, kind=None):
        rows = errors[errors["age_from"] == age]
        return rows[rows["geoid"].map(shares[kind]) > 0.05 if kind else slice(None)].error.median()

    totals = errors[errors["age_from"].isna()]["error"].abs()
    return {
        "counties": len(totals),
        "under 75": errors.query("age_from < 75")["error"].abs().median(),
        "20-24": errors.query("age_from == 20")["error"].abs().median(),
        "bias 20-24": bias(20),
        "bias 25-29": bias(25),
        "college": bias(20, "college"),
        "prison": bias(20, "correctional"),
        "total, median": totals.median(),
        "total, mean": totals.mean(),
    }


def test_ages_from_every_launch(nation, shares, steady_counties):
    errors = nation(ERRORS).astype({"age_from": float})
    is_texas = errors["geoid"].str.startswith("48")
    periods = [(2005, 2010), (2005, 2020), (2010, 2020), (2015, 2020), (2020, 2024)]
    rows = {
        (launch, year, name): errors[chosen].query("launch_year == @launch and year == @year")
        for name, chosen in (("others", errors["geoid"].isin(steady_counties)), ("Texas", is_texas))
        for launch, year in periods
    }
    table = pd.DataFrame({key: scores(found, shares) for key, found in rows.items()}).T
    print(table.round(2).to_string())
    decade = table.loc[2010, 2020, "others"]
    assert decade["under 75"] <= 5.4
    assert decade["20-24"] <= 8.3
    assert decade[["bias 20-24", "bias 25-29"]].abs().max() <= 3
    assert decade[["college", "prison"]].abs().max() <= 4


def test_ages_are_nearly_as_good_without_types(nation, without_types, shares):
    decade = f"{ERRORS} and launch_year = 2010 and year = 2020 and geoid[:2] in ('13', '37')"
    table = pd.DataFrame(
        {
            name: scores(build(decade).astype({"age_from": float}), shares)
            for name, build in (("with", nation), ("without", without_types))
        }
    )
    print(table.round(2).to_string())
    misses = table.loc[["under 75", "20-24", "total, median", "total, mean"]]
    assert (misses["without"] <= 1.1 * misses["with"]).all()


@pytest.mark.parametrize("build", ["nation", "without_types"])
def test_watauga_keeps_its_students(request, build):
    students = request.getfixturevalue(build)("""
        select year, sum(population) as people from population_projection
        where scenario = 'forecast' and geoid = '37189' and age between 18 and 24
        group by year""").set_index("year")["people"]
    print(students[2049] / students[2024])
    assert students[2049] / students[2024] >= 0.85


@pytest.mark.parametrize(("build", "states"), [("nation", 39), ("without_types", 2)])
def test_the_launch_has_the_estimates_group_quarters(request, shared, build, states):
    estimates = pd.read_csv(shared / "raw/census/totals/co-est2024-alldata.csv", encoding="latin-1")
    published = estimates.query("SUMLEV == 40").set_index("STATE")["GQESTIMATES2024"]
    ours = request.getfixturevalue(build)("""
        select geoid::integer as state, sum(population) as people from group_quarters_projection
        where scenario = 'forecast' and geo_level = 'state' and year = 2024
        group by all""").set_index("state")["people"]
    assert len(ours) == states
    assert ours.to_dict() == approx(published[ours.index].to_dict(), rel=1e-4)

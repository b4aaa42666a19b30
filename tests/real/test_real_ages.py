"""Ages, college towns and prisons, with and without the census's types of group quarters.

With `pytest -s` this prints the figures of docs/accuracy.md.
"""

import pandas as pd
import pytest
from pytest import approx

ALL = ("--state", "all", "--scenario", "forecast")
# Texas is apart, since its 2010s were revised after 2020. Kalawao has too few people to score.
ERRORS = """
    select geoid, launch_year, year, age_from, percent_error as error
    from backtest_errors
    where method = 'forecast' and geo_level = 'county' and measure in ('total', 'age_group')
        and geoid != '15005' and percent_error is not null"""


@pytest.fixture(scope="module", params=["with types", "without types"])
def nation(request, real_build, shared, query):
    housing = ("--data", shared / "more/housing") if request.param == "with types" else ()
    path = real_build(*ALL, *housing)
    return lambda sql: query(path, sql)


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


def test_ages_from_every_launch(nation, shares):
    errors = nation(ERRORS).astype({"age_from": float})
    is_texas = errors["geoid"].str.startswith("48")
    periods = [(2005, 2010), (2005, 2020), (2010, 2020), (2015, 2020), (2020, 2024)]
    rows = {
        (launch, year, name): errors[chosen].query("launch_year == @launch and year == @year")
        for name, chosen in (("others", ~is_texas), ("Texas", is_texas))
        for launch, year in periods
    }
    table = pd.DataFrame({key: scores(found, shares) for key, found in rows.items()}).T
    print(table.round(2).to_string())
    decade = table.loc[2010, 2020, "others"]
    assert decade["under 75"] <= 5.4
    assert decade["20-24"] <= 8.3
    assert decade[["bias 20-24", "bias 25-29"]].abs().max() <= 3
    assert decade[["college", "prison"]].abs().max() <= 4


def test_watauga_keeps_its_students(nation):
    students = (
        nation("""
        select year, sum(population) as people from population_projection
        where geoid = '37189' and age between 18 and 24 group by year""")
        .set_index("year")
        .people
    )
    print(students[2049] / students[2024])
    assert students[2049] / students[2024] >= 0.85


def test_the_launch_has_the_estimates_group_quarters(nation, shared):
    estimates = pd.read_csv(shared / "raw/census/totals/co-est2024-alldata.csv", encoding="latin-1")
    published = estimates.query("SUMLEV == 40").set_index("STATE")["GQESTIMATES2024"]
    ours = (
        nation("""
        select geoid::integer as state, sum(population) as people from group_quarters_projection
        where geo_level = 'state' and year = 2024 group by all""")
        .set_index("state")
        .people
    )
    assert len(ours) == 39
    assert ours.to_dict() == approx(published[ours.index].to_dict(), rel=1e-4)

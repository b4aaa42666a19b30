"""From the sample's files, the pipeline finds the rates that the sample was simulated with.

The simulation shares no code with the engine. It adds noise to each year's rates (2% to births and
deaths, 20% to immigration, 0.2 points to domestic migration and 0.5 in the boom county) and deals
in whole people, and the estimates drift between censuses. The tolerances allow for that.
"""

import numpy as np
import pytest

from cohortcast.sample import known_rates, rates
from cohortcast.sample.geography import make_states
from cohortcast.sample.group_quarters import NURSING_HOME_SHARES
from cohortcast.sample.simulation import simulate

# Below this a county has under a hundred births a year, and its rates lean on its state's.
LARGE_ENOUGH = 7_000
COLLEGE, PRISON = "90005", "90021"


@pytest.fixture(scope="module")
def known():
    return known_rates().set_index("geoid").query("population >= @LARGE_ENOUGH")


@pytest.fixture(scope="module")
def found(sql, known):
    rows = sql("""
        select *,
            domestic_rate as domestic_migration_rate,
            international_rate as international_migration_rate
        from vital_indicators
        join migration_levels using (geoid)
        where scenario = 'baseline' and year = launch_year
    """)
    return rows.set_index("geoid").loc[known.index]


@pytest.mark.parametrize(
    ("measure", "each_county", "on_average"),
    [
        ("total_fertility_rate", {"rel": 0.06}, {"rel": 0.025}),
        ("life_expectancy_male", {"abs": 1.25}, {"abs": 0.6}),
        ("life_expectancy_female", {"abs": 1.25}, {"abs": 0.6}),
        ("domestic_migration_rate", {"abs": 0.005}, {"abs": 0.001}),
        ("international_migration_rate", {"rel": 0.25, "abs": 0.0001}, {"rel": 0.15}),
    ],
)
def test_each_countys_level(known, found, measure, each_county, on_average):
    assert len(known) == 10
    assert found[measure].to_dict() == pytest.approx(known[measure].to_dict(), **each_county)
    means = [np.average(table[measure], weights=known.population) for table in (found, known)]
    assert means[0] == pytest.approx(means[1], **on_average)


@pytest.mark.parametrize("race", ["white", "black", "asian_pi", "hispanic"])
def test_the_mean_age_of_mothers_within_half_a_year(sql, race):
    schedule = sql(f"from fertility_rates where geoid = '90001' and race = '{race}'")
    true_schedule = rates.birth_rates(rates.LAST_YEAR)[rates.RACES.index(race)]
    assert np.average(schedule.age, weights=schedule.fertility_rate) == pytest.approx(
        np.average(rates.AGES, weights=true_schedule), abs=0.5
    )


def test_students_arrive_at_18_and_19_and_leave_from_22_to_26(sql):
    pattern = sql("""
        select age, avg(migration_rate) as rate from migration_rates
        where geoid = '90005' and race = 'white' group by age
    """).set_index("age")
    assert set(pattern.rate.nlargest(2).index) == {18, 19}
    assert set(pattern.rate.nsmallest(5).index) == {22, 23, 24, 25, 26}


@pytest.mark.parametrize("kind", ["correctional", "college"])
def test_prisons_and_dormitories_are_found_and_keep_their_size(sql, known, kind):
    sizes = sql(f"""
        select geoid, year, population from group_quarters_projection
        where scenario = 'forecast' and geo_level = 'county' and type = '{kind}' and population > 0
    """)
    expected = known[f"{kind}_population"].loc[lambda size: size > 0].to_dict()
    for year in (2024, 2049):
        found = sizes[sizes.year == year].set_index("geoid").population.to_dict()
        assert found == pytest.approx(expected, rel=0.03)


def test_nursing_homes_are_found_and_follow_the_old(sql):
    residents = sql("""
        select year, population from group_quarters_projection
        where scenario = 'forecast' and geoid = '90' and type = 'nursing'
    """).set_index("year")
    people = sql("""
        select age, sum(population) as population from population_projection
        where scenario = 'forecast' and year = 2049 group by age order by age
    """)
    assert residents.population[2024] == pytest.approx(
        known_rates().nursing_population.sum(), rel=0.01
    )
    assert residents.population[2049] == pytest.approx(
        people.population @ NURSING_HOME_SHARES[people.age], rel=0.1
    )


@pytest.mark.parametrize(
    ("geoid", "cohorts"),
    [(PRISON, "sex = 'Male' and age between 20 and 44"), (COLLEGE, "age between 18 and 24")],
)
def test_prisoners_and_students_do_not_grow_old_in_place(sql, geoid, cohorts):
    shares = sql(f"""
        select year, sum(population) filter ({cohorts}) / sum(population) as share
        from population_projection
        where scenario = 'baseline' and geoid = '{geoid}' group by year
    """).set_index("year")
    assert shares.share[2049] == pytest.approx(shares.share[2024], rel=0.12)


def test_the_races_of_the_newborn(sql):
    """The sample's fathers mix half as much again as the method first guesses.

    The under-fives lag the newborn by some years, in which `two_or_more` has grown.
    """
    [state] = make_states(1)
    by_mother = simulate(state)[rates.LAST_YEAR].births_by_mother[0].sum(axis=1)
    steps = rates.child_races(state.trait("race_shares"))[0]
    true_shares = dict(zip(rates.RACES, by_mother @ steps / by_mother.sum(), strict=True))
    infants = sql("""
        select race, sum(population) as infants from population_projection
        where scenario = 'zero_migration' and geoid = '90001' and year = 2025 and age = 0
        group by race
    """).set_index("race")
    shares = (infants.infants / infants.infants.sum()).to_dict()
    mixed = shares.pop("two_or_more")
    assert mixed == pytest.approx(true_shares.pop("two_or_more"), rel=0.15)
    assert shares == pytest.approx(true_shares, rel=0.06, abs=0.003)
    assert mixed > 1.5 * by_mother[rates.RACES.index("two_or_more")] / by_mother.sum()

    found = sql("from child_races where geoid = '90001' and mother_race = 'white'")
    assert dict(zip(found.race, found.share, strict=True)) == pytest.approx(
        dict(zip(rates.RACES, steps[0], strict=True)), abs=0.025
    )

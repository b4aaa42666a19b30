"""Immigrants' races and the race pattern, against figures worked by hand."""

from itertools import product
from math import log

from pytest import approx
from rate_tables import COUNTY, LAUNCH, immigrants, parameters, table
from sql_models import Models

SEXES = ["Male", "Female"]


def test_immigrants_follow_the_county_the_state_and_the_nations_rates():
    people = [("01001", "white", 100), ("01001", "asian_pi", 0)]
    people += [("01003", "white", 700), ("01003", "asian_pi", 200)]
    rates = [("white", 1), ("asian_pi", 9), ("all", 2)]
    models = Models(
        method_parameters=parameters(),
        int_base_population=table("geoid race population", people, {"launch_year": 2020}),
        national_immigration=table("race immigrants_per_1000_people", rates, {}),
    )
    found = models["int_immigrant_races"].set_index(["geoid", "race"]).share
    # Half of 0% and half of the state's 20% is 10%, which at 9 to 1 makes half the immigrants.
    assert found["01001"].to_dict() == approx({"white": 0.5, "asian_pi": 0.5})


def race_pattern(black_share_of, immigrants_a_year=0):
    """From 2015 to 2020, with 100 people of each sex and age. Immigrants are black men of 25."""
    cells = list(product([2015, 2020], SEXES))
    shares = [
        (year, sex, race, age, age + 4, share)
        for year, sex in cells
        for age in range(0, 85, 5)
        for black in [black_share_of(year, sex, age)]
        for race, share in [("black", black), ("white", 1 - black)]
    ]
    scheme = COUNTY | {"race_scheme": "five groups"}
    models = Models(
        method_parameters=parameters(),
        int_age_anchors=table("year previous_year", [(2020, 2015)], LAUNCH),
        int_county_races=table("race", ["black", "white"], scheme),
        int_race_shares=table("year sex race age_from age_to share", shares, scheme),
        int_single_ages=table(
            "year sex age population", [(*cell, age, 100) for cell in cells for age in range(85)]
        ),
        int_migration_history=immigrants(immigrants_a_year),
        int_immigrant_races=table("race share", [("black", 1.0), ("white", 0.0)]),
        immigrant_ages=table(
            "sex age share",
            [
                (s, a, float((s, a) == ("Male", 25)))
                for s, a in product(["Male", "Female"], range(91))
            ],
            {},
        ),
    )
    return models["int_race_pattern"].set_index(["race", "age_group"]).log_rate


def test_a_race_that_only_grows_older_gains_nothing():
    pattern = race_pattern(lambda year, sex, age: 0.5 if year - age == 1995 else 0.1)
    assert pattern.to_list() == approx([0] * 28)


def test_a_gain_at_one_age_counts_most_there_and_a_little_at_every_age():
    # The 1,000 people of 25-29 go from 10% to 40% black. Midway they were 23 to 27, so 400 of
    # them fall in the group 20-24 and 600 in 25-29. Ages 5 to 71 hold 13,400 people.
    pattern = race_pattern(lambda year, sex, age: 0.4 if (year, age) == (2020, 25) else 0.1)
    # The county is the whole state, which leaves it what the state's shrinkage did not take.
    state = {4: 420 / 300, 5: 480 / 300, 9: 1}
    county = (1340 + 300 + 1000) / (1140 + 140 + 160 + 1000)
    for group, observed in [(4, 220), (5, 280), (9, 100)]:
        age = (observed + 200) / (100 * state[group] * county + 200)
        expected = log(state[group]) / (5 + 1) + log(county * age) / (5 + 3)
        assert pattern["black", group] == approx(expected)
    assert pattern["white", 5] < 0


def test_a_gain_that_immigrants_explain_is_not_counted_again():
    # Ten a year make ten of each hundred men of 25 to 29, and raise their share from 10% to 19%.
    def black_share(*cell):
        return 0.19 if cell == (2020, "Male", 25) else 0.1

    assert race_pattern(black_share)["black", 5] > 0.01
    assert race_pattern(black_share, immigrants_a_year=10).to_list() == approx([0] * 28)

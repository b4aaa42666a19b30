"""Fertility schedules, levels and births by race, against figures worked by hand."""

import pandas as pd
import pytest
from pytest import approx
from rate_tables import LAUNCH, immigrants, parameters, table
from sql_models import Models

NO_RECORDS = pd.DataFrame(
    [LAUNCH | {"geoid": "02", "race": "all", "age_from": 15, "births": 0, "women": 0}]
)


def schedule(women, recorded=(), in_households=1.0, prior=0.0):
    """Each county's rates at 20-24. The nation's are 0.05 for white and 0.10 for Hispanic women."""
    bands = [(age, age + 4) for age in range(15, 50, 5)]
    rates = {"white": 50, "hispanic": 100, "all": 60}
    base = table(
        "geoid race age women",
        [(*key, age, count) for key, count in women.items() for age in range(15, 50)],
        LAUNCH,
    )
    records = table("geoid race births women", recorded, {"launch_year": 2020, "age_from": 20})
    models = Models(
        method_parameters=parameters(prior_births_or_deaths=prior + 1e-9),
        national_fertility=table(
            "race age_from age_to births_per_1000_women",
            [(race, *band, rate) for race, rate in rates.items() for band in bands],
            {},
        ),
        int_base_women=base.assign(household_women=base.women * in_households),
        int_birth_ratios=records if recorded else NO_RECORDS,
    )
    found = models["int_fertility_schedules"].query("20 <= age <= 24")
    return found.groupby(["geoid", "race"]).fertility_rate.mean().to_dict()


# A white county and a Hispanic one: at the nation's rates 0.06 and 0.09, and 0.075 together.
WOMEN = {
    ("01001", "white"): 800,
    ("01001", "hispanic"): 200,
    ("01003", "white"): 200,
    ("01003", "hispanic"): 800,
}


def by_county(first, second):
    return approx(dict(zip(WOMEN, [*first, *second], strict=True)))


def test_without_records_a_race_has_its_national_schedule_or_that_of_all_races():
    assert schedule({("01001", "hispanic"): 10, ("01001", "two_or_more"): 10}) == approx(
        {("01001", "hispanic"): 0.10, ("01001", "two_or_more"): 0.06}
    )


def test_births_that_the_race_mix_explains_change_no_schedule():
    recorded = [
        ("01", "all", 750, 10_000),
        ("01001", "all", 300, 5000),
        ("01003", "all", 450, 5000),
    ]
    assert schedule(WOMEN, recorded) == by_county([0.05, 0.10], [0.05, 0.10])


def test_the_state_its_races_and_the_county_each_take_what_is_left():
    # The state has 900 births for 750: 0.06 and 0.12. Its races then set 0.04 and 0.14.
    # The second county would have 5,000 x (0.2 x 0.04 + 0.8 x 0.14) = 600, and has 660.
    recorded = [
        ("01", "all", 900, 10_000),
        ("01", "white", 200, 5000),
        ("01", "hispanic", 700, 5000),
        ("01003", "all", 660, 5000),
    ]
    assert schedule(WOMEN, recorded) == by_county([0.04, 0.14], [0.044, 0.154])


def test_few_births_move_a_schedule_little():
    # 60 births for 500 x 0.06 = 30: (60 + 50) / (30 + 50) = 1.375.
    found = schedule(WOMEN, [("01001", "all", 60, 500)], prior=50)
    assert found == by_county([0.06875, 0.1375], [0.05, 0.10])


def test_a_dormitory_does_not_lower_the_rates_of_women_in_households():
    found = schedule({("01001", "white"): 1000}, [("01001", "all", 125, 5000)], in_households=0.5)
    assert found == approx({("01001", "white"): 0.05})


def child_races(children, men, births, any_father=0.1, prior=1e-9, infant_immigrants=0):
    """One county. Each of the first three arguments is by race; the first race immigrates."""
    races = list(children)
    people = [(race, "Male", 0, children[race]) for race in races]
    people += [(race, "Male", 30, men.get(race, 0)) for race in races]
    models = Models(
        method_parameters=parameters(any_father_share=any_father, prior_race_children=prior),
        int_base_population=table("race sex age population", people),
        int_base_women=table("race age household_women", [(r, 30, 10 * births[r]) for r in races]),
        int_fertility_schedules=table("race age fertility_rate", [(r, 30, 0.1) for r in races]),
        int_immigrant_races=table("race share", [(r, float(r == races[0])) for r in races]),
        int_migration_history=immigrants(infant_immigrants),
        immigrant_ages=table("sex age share", [("Male", 0, 1.0)], {}),
    )
    found = models["int_child_races"].set_index(["mother_race", "race"])
    return found.share.to_dict(), found.fertility_level.groupby("mother_race").max().to_dict()


MEN = {"white": 50, "black": 30, "hispanic": 20}
BIRTHS = {"white": 600, "black": 200, "hispanic": 200, "two_or_more": 0}
# Five years of the first guess. A white mother's children are 95% white, 3% of two races (a tenth
# of the 30% of men who are black) and 2% Hispanic; a black mother's are 93%, 5% and 2%.
GUESSED = {"white": 5 * 570, "black": 5 * 186, "hispanic": 5 * 216, "two_or_more": 5 * 28}


def test_children_who_match_the_first_guess_leave_it_as_it_is():
    shares, levels = child_races(GUESSED, MEN, BIRTHS)
    assert len(shares) == 16
    assert {pair: share for pair, share in shares.items() if share} == approx(
        {
            ("white", "white"): 0.95,
            ("white", "two_or_more"): 0.03,
            ("white", "hispanic"): 0.02,
            ("black", "black"): 0.93,
            ("black", "two_or_more"): 0.05,
            ("black", "hispanic"): 0.02,
            ("two_or_more", "two_or_more"): 0.98,
            ("two_or_more", "hispanic"): 0.02,
            ("hispanic", "hispanic"): 1,
        },
        abs=1e-9,
    )
    assert levels == approx(dict.fromkeys(BIRTHS, 1))


def test_births_take_the_race_mix_of_the_young_children_and_keep_their_total():
    children = GUESSED | {"white": 5 * 542, "two_or_more": 5 * 56}
    shares, levels = child_races(children, MEN, BIRTHS)
    # A black mother's weights are 0.93, 0.05 x 2 and 0.02.
    assert levels["black"] == approx(1.05)
    assert shares["black", "two_or_more"] == approx(0.10 / 1.05)
    born = {race: sum(BIRTHS[m] * levels[m] * shares[m, race] for m in BIRTHS) for race in BIRTHS}
    assert born == approx({"white": 542, "black": 186, "hispanic": 216, "two_or_more": 56})


def test_without_a_group_for_two_races_mixed_children_are_halved_between_their_parents():
    even = {"white": 100, "black": 100}
    shares, _ = child_races(even, men=even, births=even, any_father=0.2)
    assert shares["white", "black"] == approx(0.2 * 0.5 / 2)


def test_few_children_move_a_races_fertility_little():
    even = {"white": 1, "black": 1}
    _, levels = child_races({"white": 5, "black": 15}, even, even, any_father=0, prior=100)
    # The state's factors are 105 / 110 and 115 / 110, and the county repeats the step.
    white, black = (n / 110 * n / (10 * n / 110 + 100) for n in (105, 115))
    assert levels["black"] == approx(black / ((white + black) / 2))


def test_immigrant_children_are_not_taken_for_births():
    even = {"asian_pi": 100, "white": 100}
    children = {"asian_pi": 500 + 5 * 20, "white": 500}
    _, levels = child_races(children, even, even, any_father=0, infant_immigrants=20)
    assert levels == approx({"asian_pi": 1, "white": 1})


@pytest.mark.parametrize("races", [["all"], ["white", "black", "two_or_more"]])
def test_a_county_with_nobody_still_has_whole_shares(races):
    nobody = dict.fromkeys(races, 0)
    shares, levels = child_races(nobody, nobody, nobody, prior=100)
    assert [sum(shares[mother, race] for race in races) for mother in races] == approx(
        [1] * len(races)
    )
    assert levels == approx(dict.fromkeys(races, 1))


def vital_levels(deaths, expected):
    years = table("year deaths", deaths.items()).assign(
        expected_deaths=expected, births=1, expected_births=1
    )
    models = Models(int_expected_births_deaths=years)
    return models["int_vital_levels"].set_index("component").loc["deaths"]


def test_the_pandemic_does_not_set_the_level_of_mortality():
    deaths = {2019: 110, 2020: 500, 2021: 500, 2022: 500, 2023: 110, 2024: 110}
    assert vital_levels(deaths, expected=100)["level"] == approx(1.1)


def test_the_latest_year_sets_the_level_only_where_deaths_are_many():
    assert vital_levels({2023: 12, 2024: 8}, 10)["level"] == approx(1, abs=0.002)
    assert vital_levels({2023: 12e6, 2024: 8e6}, 10e6)["level"] == approx(0.8, abs=0.002)

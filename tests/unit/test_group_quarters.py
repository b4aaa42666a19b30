"""One year of a county with a prison, worked by hand. It has 100 people of each sex and age."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from sql_models import Models

from cohortcast.engine.controls import Controls
from cohortcast.engine.group_quarters import Changes, TypedEvent
from cohortcast.engine.held import CENSUS_TYPES, HELD_TYPES, Held, People
from cohortcast.engine.migration import Level, Migration, Replacement
from cohortcast.engine.parameters import EngineConfig
from cohortcast.engine.paths import Overrides, PathYear, apply_path
from cohortcast.engine.projection import Assumptions, step

SHAPE = (1, 1, 2, 91)
PRISON, COLLEGE = HELD_TYPES.index("correctional"), HELD_TYPES.index("college")
HOUSEHOLDS = 18_200


def cell(value, age=30, sex=0):
    cohorts = np.zeros(SHAPE, dtype=type(value) if value is True else float)
    cohorts[0, 0, sex, age] = value
    return cohorts


def county(prison="correctional"):
    """Besides, 500 men and 100 women aged 30 are in prison. A tenth of age 80 is in homes."""
    by_type = np.zeros((1, len(HELD_TYPES), *SHAPE[1:]))
    by_type[:, HELD_TYPES.index(prison)] = cell(500) + cell(100, sex=1)
    held = Held(by_type, nursing_share=(cell(0.1, 80) + cell(0.1, 80, 1))[:, 0])
    return People.of(np.full(SHAPE, 100.0) + held.cohorts, held)


def one_year(start=None, migration=None, **changed):
    """Nobody is born or dies, unless `changed` says so."""
    rates = Assumptions(
        np.zeros((1, 1, 91)), np.ones(SHAPE), np.ones(SHAPE[:-1]), migration or Migration()
    )
    return step(start or county(), 2025, replace(rates, **changed), EngineConfig())


def with_changes(events=(), start=None, controls=None, **sizes):
    usual = dict.fromkeys(CENSUS_TYPES, (cell(3, 18) + cell(1, 19))[0, 0])
    events = [TypedEvent(0, name, np.broadcast_to(m, SHAPE)[0], n) for name, m, n in events]
    sizes = {name: np.array([size], float) for name, size in sizes.items()}
    changes = Changes(events, sizes, usual, np.array([False]))
    return one_year(start, group_quarters=changes, controls=controls)


def in_homes(year):
    return year.held.in_nursing_homes(year.moving).sum()


def test_prisoners_do_not_grow_old_in_place():
    assert list(one_year().cohorts[0, 0, 0, 29:32]) == [100, 600, 100]


def test_those_who_replace_the_dead_count_toward_the_level():
    level = Level(np.array([0.01]), np.array([0.0]))
    year = one_year(migration=Migration(level=level), survival=1 - cell(0.1))
    assert (year.deaths, year.domestic_migration) == (approx([60]), approx([188]))
    assert year.held.totals == approx([600])
    assert year.moving.sum() == approx(HOUSEHOLDS - 10 + 188 - 50)


def test_the_pattern_leaves_the_held_alone_and_immigrants_bring_their_own_ages():
    level = Level(np.array([50 / 18_800]), np.array([0.01]))
    year = one_year(migration=Migration(cell(0.5), level=level, immigrants=cell(1, 25, 1)))
    assert year.cohorts[0, 0, 0, 30] == approx(150 + 500)
    assert year.cohorts[0, 0, 1, 24:27] == approx([100, 288, 100])


def test_held_women_bear_no_children():
    fertility = cell(0.2, sex=1)[:, :, 1]
    assert one_year(fertility=fertility).births == approx([20])
    assert county().per_woman(fertility)[0, 0, 30] == approx(0.1)


def test_a_users_own_fertility_rate_is_of_all_women():
    one, none, not_given = np.ones(1), np.zeros(1), np.full(SHAPE, np.nan)
    fertility = np.where(cell(True, sex=1), 0.2, not_given)[:, :, 1]
    given = Overrides(fertility, not_given, None, None)
    path = PathYear(one, np.ones((1, 2)), none, none, none, overrides=given)
    rates = apply_path(one_year().assumptions, path)
    assert step(county(), 2025, rates, EngineConfig()).births == approx([40])
    assert county().per_woman(rates.fertility, rates.held_fertility)[0, 0, 30] == approx(0.2)


def test_with_no_migration_everyone_ages_and_the_prison_holds_whom_the_county_has():
    level = Level(np.zeros(1), np.zeros(1))
    year = one_year(migration=Migration(level=level, is_closed=np.array([True])))
    assert year.cohorts[0, 0, 0, 29:32] == approx([100, 100, 600])
    assert year.held.totals == approx([200])
    assert [year.domestic_migration, year.adjustment, year.floored_cohorts] == approx(
        np.zeros((3, 1))
    )


def test_a_cohorts_own_migration_rate_is_of_all_its_survivors():
    given = Replacement(cell(True, 31), rate=cell(-0.5, 31), count=np.zeros(SHAPE))
    assert one_year(migration=Migration(replacement=given)).cohorts[0, 0, 0, 31] == approx(300)


@pytest.mark.parametrize(("total", "prison", "household"), [(9700, 600, 50), (300, 300, 0)])
def test_a_control_total_scales_households_first(total, prison, household):
    year = one_year(controls=Controls(np.array([float(total)])))
    assert (year.population, year.held.totals) == (approx([total]), approx([prison]))
    assert year.cohorts[0, 0, 0, 50] == approx(household)


@pytest.mark.parametrize(
    ("people", "prison", "short"), [(-80, 500, 0), (-300, 300, 0), (-700, 0, 100)]
)
def test_an_event_with_no_type_takes_from_prison_what_households_cannot_give(people, prison, short):
    year = one_year(migration=Migration(events=cell(people)))
    assert year.held.cohorts[0, 0, 0, 30] == approx(prison)
    assert (year.domestic_migration, year.adjustment) == (approx([people]), approx([short]))
    assert year.floored_cohorts == (short > 0)


def test_a_larger_prison_keeps_its_ages_and_adds_to_the_county():
    year = with_changes(correctional=900)
    assert year.held.by_type[0, PRISON, 0, :, 30] == approx([750, 150])
    assert (year.population, year.domestic_migration) == (approx([19_100]), approx([300]))


def test_a_type_that_is_new_takes_the_nations_ages():
    for year in with_changes(college=400), with_changes([("college", True, 400)]):
        assert year.held.by_type[0, COLLEGE, 0, 0, 18:20] == approx([300, 100])


def test_an_event_keeps_to_the_cohorts_that_it_names():
    year = with_changes([("correctional", cell(True, sex=1), -60), ("college", cell(True, 40), 5)])
    assert year.held.by_type[0, PRISON, 0, :, 30] == approx([500, 40])
    assert year.held.by_type[0, COLLEGE, 0, 0, 40] == approx(5)


@pytest.mark.parametrize("prison", ["correctional", "unknown"])
def test_a_prison_cannot_lose_more_than_it_holds(prison):
    year = with_changes([("correctional", True, -700)], county(prison))
    assert (year.population, year.adjustment) == (approx([HOUSEHOLDS]), approx([100]))
    assert year.floored_cohorts == 1


def test_nursing_homes_follow_the_old():
    assert in_homes(one_year(survival=1 - cell(0.5, 79))) == approx(5 + 10)


@pytest.mark.parametrize("size", [50, 700])
def test_more_nursing_beds_are_filled_from_the_countys_households(size):
    year = with_changes(nursing=size)
    assert (in_homes(year), year.population) == (approx(size), approx([18_800]))


def test_sizes_hold_under_a_control_total():
    year = with_changes(controls=Controls(np.array([10_000.0])), nursing=50, correctional=900)
    assert [in_homes(year), *year.held.totals, *year.population] == approx([50, 900, 10_000])


def test_with_no_migration_a_size_that_is_set_is_kept_full_and_adds_only_its_change():
    one, none = np.ones(1), np.zeros(1)
    changes = Changes([], {"correctional": 660 * one}, {}, np.array([False]))
    path = PathYear(one, np.ones((1, 2)), none, none, none, False, group_quarters=changes)
    year = step(county(), 2025, apply_path(one_year().assumptions, path), EngineConfig())
    assert year.cohorts[0, 0, 0, 30:32] == approx([650, 100])
    assert year.domestic_migration == approx([60])


def test_a_nursing_event_brings_its_own_people():
    year = with_changes([("nursing", True, 30)])
    assert (in_homes(year), year.population) == (approx(50), approx([18_830]))


def set_sizes(events):
    """A prison of 1,000 at the launch in 2024 is to hold 1,400 in 2028."""
    rows = [("group_quarters", 2028, 1400), *(("event", year, n) for year, n in events)]
    given = pd.DataFrame(rows, columns=["measure", "year_from", "value"]).reset_index(
        names="priority"
    )
    models = Models(
        own_rows=given,
        int_own_assumptions="""
            select *, year_from as year_to, true as has_year_to, 2024 as launch_year,
                true as is_used, '01001' as geoid, 'correctional' as type, 'a.csv' as file_name,
                2 as row_number, null::varchar as scenario, null::varchar as sex,
                null::varchar as race, null::int as age_from, null::int as age_to
            from own_rows""",
        int_scenarios="select 'forecast' as scenario",
        int_launches="select 2024 as launch_year, 2030 as end_year, true as is_published",
        int_state_launches="select *, '01' as state_fips, 2024 as base_year from int_launches",
        int_group_quarters_sizes="""
            select 2024 as launch_year, '01001' as geoid, 2024 as year, 'correctional' as type,
                1000 as population""",
    )
    sizes = models["int_group_quarters_changes"].query("not is_event")
    return list(sizes.sort_values("year")["people"])


def test_a_size_is_reached_in_a_straight_line_and_held():
    assert set_sizes([]) == approx([1100, 1200, 1300, 1400, 1400, 1400])


def test_an_event_keeps_its_step_and_the_size_is_still_met():
    assert set_sizes([(2026, 80), (2030, 7)]) == approx([1100, 1280, 1340, 1400, 1400, 1407])


@pytest.mark.parametrize(
    ("people", "shared"), [(80, [20, 60]), (-400, [-100, -300]), (-700, [-400, -300])]
)
def test_an_event_with_no_type_is_shared_among_households_before_the_held(people, shared):
    """Age 20 has 100 people in households and 500 held. Age 21 has 300 in households."""
    keys = {"launch_year": 2024, "geoid": "01001", "race": "all", "sex": "Male"}
    ages = pd.DataFrame(keys | {"age": [20, 21], "population": [600, 300], "held": [500, 0]})
    event = {"measure": "event", "value": people, "age_from": 20, "age_to": 21, "priority": 1}
    event |= {"year_from": 2026, "year_to": 2026, "has_year_to": True, "is_used": True}
    event |= {"scenario": "forecast", "type": None, "file_name": "a.csv", "row_number": 2}
    models = Models(
        int_own_assumptions=pd.DataFrame([keys | event]),
        int_engine_rows=pd.DataFrame([keys | {"state_fips": "01", "engine_row": 0}]),
        int_base_population=ages.drop(columns="held"),
        int_held_ages=ages.drop(columns="race"),
    )
    assert list(models["int_overrides"].sort_values("age")["value"]) == approx(shared)

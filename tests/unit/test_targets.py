"""Targets, levels and control totals on arrays small enough to work by hand."""

import numpy as np
from numpy.testing import assert_allclose

from cohortcast.engine.controls import make_room_for_state, spread_gap
from cohortcast.engine.indicators import median_age, vital_counts, vital_indicators
from cohortcast.engine.migration import Level, Migration, Replacement, migrate
from cohortcast.engine.parameters import EngineConfig
from cohortcast.engine.paths import PathYear
from cohortcast.engine.projection import Assumptions
from cohortcast.engine.targets import Target, meet_state_migration, meet_vital_targets

NAN = np.nan
CONFIG = EngineConfig(max_age=2, min_fertile_age=1, max_fertile_age=1)
# The first county has 300 women of the one fertile age in 1,200 people; the second 100 in 5,100.
PEOPLE = np.array([[[[100.0, 300, 200]] * 2], [[[100, 100, 2350]] * 2]])
RATES = Assumptions(
    fertility=np.array([[[0, 2.0, 0]], [[0, 1.0, 0]]]),
    survival=np.full(PEOPLE.shape, 0.5),
    birth_survival=np.ones((2, 1, 2)),
    migration=Migration(),
)
PATH = PathYear(np.ones(2), np.ones((2, 2)), np.array([0.02, -0.01]), np.zeros(2), np.zeros(2))


def met(**targets):
    given = {name: Target(*map(np.array, target)) for name, target in targets.items()}
    return meet_vital_targets(PATH, RATES, PEOPLE, given, CONFIG)


def test_an_areas_fertility_is_its_births_over_its_women():
    counts = vital_counts(PEOPLE, RATES.fertility, RATES.survival, RATES.birth_survival, CONFIG)
    pooled = vital_indicators(counts.sum(axis=0, keepdims=True), CONFIG)
    assert_allclose(pooled["total_fertility_rate"], (600 + 100) / 400)
    assert_allclose(pooled["life_expectancy"], 1 / 0.5)


def test_median_age():
    assert_allclose(median_age(np.array([[10.0, 50, 60], [0, 0, 0]])), [1.5, NAN])


def test_a_states_fertility_moves_its_counties_alike():
    path = met(total_fertility_rate=([1.4, 1.4], [True, True]))
    assert_allclose(path.fertility_factor, 1.4 / 1.75)


def test_the_other_counties_make_up_for_one_with_its_own_target():
    path = met(total_fertility_rate=([1.5, 1.4], [False, True]))
    assert_allclose(path.fertility_factor, [0.75, (1.4 * 400 - 450) / 100])


def test_life_expectancy_of_both_sexes_leaves_a_sex_with_its_own_target():
    """Under a constant risk q, life expectancy is 1 / q."""
    own = [False, False]
    path = met(life_expectancy_female=([4, NAN], own), life_expectancy=([3.49, NAN], own))
    assert_allclose(path.mortality_factor, [[(1 / 3) / 0.5, (1 / 4) / 0.5], [1, 1]])


def test_a_states_migration_keeps_its_counties_differences():
    population = np.array([1000.0, 4000])
    path = meet_state_migration(PATH, population, 80, np.array([True, True]))
    assert_allclose(path.domestic_rate, [0.04, 0.01])


def test_a_countys_own_level_is_met_around_its_own_cohort_counts():
    is_named = np.array([[[[False, True, False]] * 2]])
    given = Replacement(is_named, np.zeros(1), 50.0 * is_named, keeps_level=np.array([True]))
    level = Level(np.zeros(1), np.zeros(1))
    migration = Migration(level=level, extra_count=np.array([40.0]), replacement=given)
    cohorts, _ = migrate(PEOPLE[:1], migration, np.array([1200.0]))
    assert_allclose(cohorts[0, 0], [[90, 350, 180]] * 2)


def test_only_the_gap_to_a_control_total_is_spread():
    free = np.array([[100.0], [190], [200], [210], [220]])
    given = np.array([[NAN], [NAN], [NAN], [170], [NAN]])
    assert_allclose(spread_gap(free, given).ravel(), [90, 170, 170, 170, NAN])


def test_a_county_between_its_totals_gives_way_to_the_state():
    held = make_room_for_state(np.array([[100.0, 300]]), np.array([[100, NAN]]), np.array([[390]]))
    assert_allclose(held, [[100, 290]])

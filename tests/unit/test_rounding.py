"""The bounds of controlled rounding, on seeded tables of many shapes."""

import numpy as np
import pytest

from cohortcast.export.whole_numbers import cohorts
from cohortcast.export.whole_numbers.cohorts import StateRounding

AGES = 91
COUNTY, RACE, SEX, AGE = range(4)


def rounded(people):
    """`people` is indexed by county, race, sex and age."""
    labels = np.indices(people.shape[:AGE]).reshape(3, -1)
    return StateRounding(*labels, AGES)(people.reshape(-1, AGES)).reshape(people.shape)


def made_up_state(seed):
    random = np.random.default_rng(seed)
    counties, races = random.choice([1, 2, 7, 30]), random.choice([1, 5, 6])
    shape = (counties, races, 2, AGES)
    kind = seed % 4
    if kind == 0:
        # Every cell alike, so that only the breaking of ties spreads people over the ages.
        return np.full(shape, random.choice([0.001, 0.05, 0.5, 0.95]) / counties)
    if kind == 1:
        return random.integers(0, 3, shape) + random.choice([0, 0.5, 0.49, 1e-12], shape)
    # Counties from a few people to millions, some without a race.
    sizes = 10 ** random.uniform(-3, 4 if kind == 2 else 0, (counties, races, 1, 1))
    return sizes * (random.random(sizes.shape) > 0.15) * random.random(shape)


def moves(whole, people, *kept):
    return np.abs((whole - people).sum(axis=tuple({COUNTY, RACE, SEX, AGE} - set(kept)))).max()


@pytest.mark.parametrize("seed", range(48))
def test_every_bound_holds(seed):
    people = made_up_state(seed)
    whole = rounded(people)
    assert whole.dtype.kind == "i" and whole.min() >= 0
    assert not whole[people == 0].any()
    for kept in [(COUNTY, RACE, SEX, AGE), (), (COUNTY,), (COUNTY, RACE), (RACE,), (RACE, AGE)]:
        assert moves(whole, people, *kept) < 1, kept
    assert moves(whole, people, AGE) <= 5
    assert (rounded(people.copy()) == whole).all()


def test_a_small_group_keeps_its_people_though_each_cell_is_nearest_to_zero():
    people = np.full((3, 2, 2, AGES), 40.25)
    people[:, 1] = 12 / (2 * AGES)
    assert rounded(people)[:, 1].sum(axis=(1, 2)).tolist() == [12, 12, 12]


def test_a_total_that_is_whole_but_for_the_arithmetic_stays():
    people = np.random.default_rng(1).random((20, 1, 2, AGES))
    people *= (1000 - 1e-9) / people.sum(axis=(RACE, SEX, AGE), keepdims=True)
    assert set(rounded(people).sum(axis=(RACE, SEX, AGE))) == {1000}


def test_a_year_is_rounded_again_when_an_age_moves_too_far(monkeypatch):
    people = np.full((1, 6, 2, AGES), 0.05)
    first = moves(rounded(people), people, AGE)
    monkeypatch.setattr(cohorts, "LARGEST_MOVE_OF_AN_AGE", first - 0.01)
    assert moves(rounded(people), people, AGE) < first

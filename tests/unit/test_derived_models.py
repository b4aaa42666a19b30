"""Derived counts on the hand-made state: 100 people of each age in 2024, and 120 in 2034."""

import duckdb
import pytest
from household_state import EAST, WEST, state
from pytest import approx

COLUMNS = {"measure": "'workers'", "scenario": "null::text", "geoid": "null::text"}
COLUMNS |= {"year": "null::int", "sex": "null::text", "race": "null::text"}


def with_rates(*rows):
    """Each is (age_from, age_to, rate), and then perhaps a dict of other columns."""
    selects = []
    for number, (age_from, age_to, rate, *others) in enumerate(rows, start=2):
        cells = COLUMNS | {name: repr(value) for each in others for name, value in each.items()}
        selects.append(
            f"select 'rates.csv' as file_name, {number} as row_number, {age_from} as age_from, "
            f"{age_to or 'null'}::int as age_to, {rate}::double as rate, "
            + ", ".join(f"{value} as {name}" for name, value in cells.items())
        )
    return state(stg_own__derived_rates=" union all ".join(selects))


def values(models, scenario="forecast"):
    rows = models["derived_projection"].query("scenario == @scenario")
    return rows.set_index(["geoid", "year"]).value


def test_a_labour_force_is_worked_by_hand():
    """9 ages at 0.5, 40 at 0.8 and 26 at 0.1 are 39.1 for each person of an age."""
    found = values(with_rates((16, 24, 0.5), (25, 64, 0.8), (65, None, 0.1)))
    assert found[EAST][[2024, 2034]].tolist() == approx([3910, 4692])
    assert found["90", 2034] == approx(2 * 4692)


def test_rates_move_in_a_straight_line_between_their_years_and_are_held_beyond():
    found = values(with_rates((20, 20, 0.4, {"year": 2026}), (20, 20, 0.8, {"year": 2030})))
    assert found[EAST][[2024, 2028, 2034]].tolist() == approx([40, 0.6 * 108, 0.8 * 120])


def test_a_later_rate_for_one_county_starts_from_the_general_one():
    found = values(with_rates((20, 20, 0.4), (20, 20, 0.8, {"year": 2028, "geoid": EAST})))
    assert found[:, 2026].to_dict() == approx({EAST: 0.6 * 104, WEST: 0.4 * 104, "90": 104})


def test_the_narrower_row_wins_for_its_own_people():
    models = with_rates(
        (25, 25, 0.0),
        (20, 29, 0.5),
        (20, 21, 1.0, {"sex": "Female", "race": "black"}),
        (20, 29, 0.1, {"scenario": "plan"}),
    )
    # Nine ages at 0.5, and a quarter of two of them at 1 instead.
    assert values(models)[EAST, 2024] == approx(450 + 2 * 25 * 0.5)
    assert values(models, "plan")[EAST, 2024] == approx(100)


def test_an_area_with_a_county_that_has_no_rate_is_left_out():
    assert set(with_rates((5, 17, 0.9, {"geoid": WEST}))["derived_projection"].geoid) == {WEST}


def test_each_row_is_accounted_for():
    models = with_rates(
        (5, 17, 0.9),
        (5, 17, 82, {"year": 2024}),
        (5, 17, 0.9, {"geoid": "38017"}),
        (5, None, 0.9, {"scenario": "idle", "sex": "Male"}),
    )
    rows = models["int_derived_rates"].sort_values("row_number")
    assert rows.status.tolist() == ["replaced", "applied", "not_applied", "not_applied"]
    assert rows.understood.iloc[3] == (
        'All areas: a rate of 0.9 for "workers" among males aged 5+, in scenario idle'
    )
    assert "derived_rate_above_one" in set(models["int_quality__households"].check_name)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"scenario": "plann"}, "there is no scenario plann"),
        ({"geoid": "90999"}, "no county of today has the code 90999"),
        ({"race": "aian"}, "race aian is not in this area's projection"),
    ],
)
def test_a_row_about_nobody_stops_the_build(cells, cause):
    with pytest.raises(duckdb.Error, match=f"rates.csv, row 2: {cause}"):
        with_rates((5, 17, 0.9, cells))["derived_projection"]

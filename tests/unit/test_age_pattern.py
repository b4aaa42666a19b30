"""Cohort survivors, residuals and the age pattern, on inputs small enough to work by hand."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from sql_models import Models

from cohortcast.patterns.age_pattern import rates_from_one_year, toward_state, yearly_rates
from cohortcast.patterns.residuals import expected_cohorts, log_ratios

SHAPE = (1, 2, 91)


def men(by_age):
    people = np.zeros(SHAPE)
    people[0, 0, list(by_age)] = list(by_age.values())
    return people


def test_two_years_of_survivors_births_and_immigrants():
    survival = np.full(SHAPE, 0.9)
    survival[..., 31], survival[..., 90] = 0.8, 0.5
    expected = expected_cohorts(
        men({30: 1000, 88: 100, 89: 100, 90: 100}),
        survival,
        birth_survival=np.full((1, 2), 0.99),
        births=np.array([[100, 200]]),
        immigrants=np.array([[10, 20]]),
        immigrant_ages=men({25: 1})[0],
    )
    # The top age keeps its own: 90 + 50 = 140 after one year, and 81 + 70 after two.
    worked = men({0: 200 * 0.51 * 0.99, 1: 51 * 0.99 * 0.9, 25: 20, 26: 9, 32: 720, 90: 151})
    worked[0, 1, :2] = 200 * 0.49 * 0.99, 49 * 0.99 * 0.9
    assert expected == approx(worked)


def test_a_small_cohort_is_shrunk_toward_its_county():
    found, expected = men({30: 30, 40: 1869, 85: 40, 90: 60}), men({30: 10, 40: 939, 86: 50})
    expected[..., 2] = np.nan
    found[..., 2] = 500
    ratios = np.exp(log_ratios(found, expected, span=10, prior=10))[0, 0]
    # The county doubled: (1999 + 1) / (999 + 1).
    assert ratios[[30, 50, 85]] == approx([(30 + 20) / 20, 2, (100 + 20) / 60])
    # No births are on record for those aged 2, who lived through a quarter of the period.
    assert ratios[2] == approx(2**0.25)


def test_the_worked_example():
    residuals = np.zeros(86)
    residuals[[18, 19, 22, 23]] = 0.7, 0.7, -0.7, -0.7
    worked = np.zeros(91)
    worked[[18, 22]] = 0.7, -0.7
    assert yearly_rates(residuals, span=2) == approx(worked)


def test_after_25_an_age_takes_the_mean_of_the_cohorts_that_passed_it():
    residuals = np.zeros(86)
    residuals[41] = 0.2
    # Two cohorts, of two years each, passed age 40, and one of them gained 0.2. So with 41.
    assert yearly_rates(residuals, span=2)[39:43] == approx([0, 0.05, 0.05, 0])


@pytest.mark.parametrize("span", [1, 4, 10, 19])
def test_students_arrive_and_leave_at_the_right_ages_whatever_the_span(span):
    yearly = np.full(120, 0.01)
    yearly[[0, 18, 19, 23]] = 0.005, 0.9, 0.3, -1.0
    residuals = np.array([yearly[max(age - span + 1, 0) : age + 1].sum() for age in range(86)])
    assert yearly_rates(residuals, span) == approx(yearly[:91])


def test_a_small_county_moves_further_toward_its_state():
    rates = np.array([-0.3, 0.1]).reshape(2, 1, 1)
    pulled = toward_state(rates, np.array([100, 300]), weight=0.4, half_size=100)
    # The state's rate is 0, and the weights are 0.2 and 0.1.
    assert pulled.ravel() == approx([-0.24, 0.09])


def test_with_one_year_of_ages_a_county_keeps_its_share_of_the_young():
    people = np.full((2, 2, 91), 1000.0)
    people[0, :, 18:], people[1, :, 18:] = 500, 1500
    people[0, :, 60:] = 100
    rates = rates_from_one_year(people, people, prior=0)
    assert rates[:, 0, 18] == approx(np.log([0.5, 1.5]))
    assert np.delete(rates, 18, axis=-1) == approx(0)


def test_a_period_lists_its_births_and_immigrants_and_has_its_own_mortality():
    keys = {"launch_year": 2020, "geoid": "01001"}
    vital = {"year": [2017, 2019, 2020], "births": [1, 7, 8], "deaths": [900, 60, 59]}
    moves = {"year": [2019, 2020], "international_rate": [0.01, -0.01], "exposure": 1000}
    models = Models(
        int_county_anchors=pd.DataFrame([keys | {"year": 2020, "previous_year": 2017}]),
        int_expected_births_deaths=pd.DataFrame(keys | vital | {"expected_deaths": 49.5}),
        int_migration_history=pd.DataFrame(keys | moves),
    )
    table = models.con.table(models.ref("int_cohort_periods"))
    [(births, immigrants, level)] = table.select("births, immigrants, mortality_level").fetchall()
    assert (births, immigrants, level) == ([None, 7, 8], [0, 10, 0], approx(1.2))

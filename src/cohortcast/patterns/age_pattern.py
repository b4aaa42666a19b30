"""The yearly log rate of net domestic migration into each age, m(a).

Over a period of n years a cohort passes through n ages, so its residual at age a is

    R(a) = m(a) + m(a - 1) + ... + m(a - n + 1).

For example, let n = 2, and let nobody move but students, who come at 18 and go at 22:

    age   17    18    19    20    21    22    23    24
    R      0   0.7   0.7     0     0  -0.7  -0.7     0
    M      0   0.7   0.7   0.7   0.7     0     0     0      M(a) = R(a) + M(a - 2)
    m      0   0.7     0     0     0  -0.7     0     0      m(a) = M(a) - M(a - 1)

M is the sum of the rates up to an age. Solving for it age by age is exact, but it hands each
cohort's noise on to the next. So only ages 17 to 25 are solved that way. Every other age takes the
mean yearly residual of the cohorts that passed through it.
"""

from functools import cache

import numpy as np

from cohortcast.engine.parameters import Array, EngineConfig
from cohortcast.patterns.residuals import OPEN_AGE, pooled

FIRST_SOLVED_AGE, LAST_SOLVED_AGE = 17, 25
TOP_AGE = EngineConfig().max_age
# With one year of ages, neighbouring age groups this wide stand in for a cohort at two dates.
CROSS_SECTION_SPAN = 5
# From this age on, a county's ages tell more of its past than of who moves today.
CROSS_SECTION_END = 30


def yearly_rates(residuals: Array, span: int) -> Array:
    """m at ages 0 to 90, from R at ages 0 to 85 over a period of `span` years."""
    return residuals @ _weights(span).T


def toward_state(rates: Array, population: Array, weight: float, half_size: float) -> Array:
    """m + w (state's m - m), with w = weight x half_size / (half_size + population).

    One or two decades are a small sample of a county's ways, and its extremes do not last.
    """
    state = np.average(rates, axis=0, weights=population + 1e-9)
    pull = weight * half_size / (half_size + population)
    return rates + pull[:, None, None] * (state - rates)


def rates_from_one_year(moving: Array, everyone: Array, prior: float) -> Array:
    """The rates under 30 that keep a county's share of each of its state's ages as it is."""
    state = everyone.sum(axis=0)
    if_like_state = state / (state.sum() + 1e-9) * moving.sum(axis=(1, 2), keepdims=True)
    relative = np.log((pooled(moving) + prior) / (pooled(if_like_state) + prior))
    earlier = np.maximum(np.arange(OPEN_AGE + 1) - CROSS_SECTION_SPAN, 0)
    rates = yearly_rates(relative - relative[..., earlier], CROSS_SECTION_SPAN)
    rates[..., CROSS_SECTION_END:] = 0
    return rates


@cache
def _weights(span: int) -> Array:
    """The rates are linear in the residuals, so they are worked out once, for R = the identity."""
    residual = np.eye(OPEN_AGE + 1)
    children = _child_rates(residual, span)
    summed = list(np.cumsum(children, axis=0))

    def summed_to(age: int) -> Array:
        return summed[age] if age >= 0 else np.zeros(OPEN_AGE + 1)

    for age in range(FIRST_SOLVED_AGE, LAST_SOLVED_AGE + 1):
        summed.append(residual[age] + summed_to(age - span))
    young_adults = np.diff(summed, axis=0)[FIRST_SOLVED_AGE - 1 :]

    # What each older cohort gained after 25, and in how many years.
    end_ages = range(LAST_SOLVED_AGE + 1, TOP_AGE + span)
    gains = np.array(
        [
            residual[min(age, OPEN_AGE)] - summed[-1] + summed_to(min(age - span, LAST_SOLVED_AGE))
            for age in end_ages
        ]
    )
    years = np.minimum(np.array(end_ages) - LAST_SOLVED_AGE, span)
    adults = _mean_over_cohorts(gains, years, span)[: TOP_AGE - LAST_SOLVED_AGE]
    return np.vstack([children, young_adults, adults])


def _child_rates(residual: Array, span: int) -> Array:
    """A child aged a has lived a + 0.5 years, and only half a year on its way to age 0."""
    years = np.minimum(np.arange(FIRST_SOLVED_AGE) + 0.5, span)
    rates = _mean_over_cohorts(residual[:FIRST_SOLVED_AGE], years, span)
    rates[0] /= 2
    return rates


def _mean_over_cohorts(gains: Array, years: np.ndarray, span: int) -> Array:
    """For each age, the gain a year of the cohorts that end at it or up to `span` - 1 above."""
    cohorts = [slice(first, first + span) for first in range(len(gains))]
    return np.array([gains[passed].sum(axis=0) / years[passed].sum() for passed in cohorts])

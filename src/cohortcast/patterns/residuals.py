"""Each cohort as it was found, against what births, deaths and immigration alone would leave."""

import numpy as np

from cohortcast.engine.fertility import split_by_sex
from cohortcast.engine.mortality import survive
from cohortcast.engine.parameters import Array, EngineConfig

# Most files stop at 85 and over, so the cohorts that end there are pooled.
OPEN_AGE = 85


def expected_cohorts(
    people: Array,
    survival: Array,
    birth_survival: Array,
    births: Array,
    immigrants: Array,
    immigrant_ages: Array,
) -> Array:
    """Carry `people` through a period in which nobody moves within the country.

    `births` and `immigrants` have the axes (county, year), and `immigrant_ages` (sex, age).
    """
    for born, arrived in zip(births.T, immigrants.T, strict=True):
        people = survive(people, survival, split_by_sex(born, EngineConfig()) * birth_survival)
        people += arrived[:, None, None] * immigrant_ages
    return people


def log_ratios(found: Array, expected: Array, span: int, prior: float) -> Array:
    """R(a) = ln((found + prior x c) / (expected + prior)), where c is the whole county's ratio.

    A child born in the period takes the part of c that it lived through. A cohort whose expected
    size is NaN, because its births are not on record, is taken to move as its county does.
    """
    found, expected = pooled(found), pooled(expected)
    found, expected = np.where(np.isnan(expected), 0, found), np.nan_to_num(expected)
    county = (found.sum(axis=(1, 2)) + 1) / (expected.sum(axis=(1, 2)) + 1)
    lived = np.minimum((np.arange(OPEN_AGE + 1) + 0.5) / span, 1)
    return np.log((found + prior * county[:, None, None] ** lived) / (expected + prior))


def pooled(people: Array) -> Array:
    return np.add.reduceat(people, np.arange(OPEN_AGE + 1), axis=-1)

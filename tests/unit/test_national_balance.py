"""The balance of domestic migration, on a nation with one county in each of 51 states."""

import pandas as pd
from pytest import approx
from sql_models import Models

# So large that no rate is shrunk for size.
PEOPLE = 1e12


def balance(states):
    """The first state gains 2% a year from the others, whose rates are all zero."""
    totals = pd.DataFrame(
        {
            "geoid": f"{state:02d}001",
            "decade": 2020,
            "vintage": 2022,
            "year": year,
            "population": PEOPLE,
            "births": 0.0,
            "deaths": 0.0,
            "domestic_migration": 0.02 * PEOPLE * (state == 1),
            "international_migration": 0.0,
            "group_quarters": 0.0,
        }
        for state in range(1, states + 1)
        for year in (2020, 2021, 2022)
    )
    return Models(
        stg_census__national_totals=totals,
        int_launches="select 2022 as launch_year, 2024 as end_year, true as is_published",
        int_own_assumptions="select 0 as year_from, false as is_used, '' as measure",
        forecast_coefficients="""
            select 'domestic' as component, 'domestic_recent' as feature, 1 as coefficient,
                0.5 as fade
        """,
    )["int_national_balance"].sort_values("year")


def test_the_balance_is_minus_the_mean_rate_of_the_counties_as_they_grow():
    assert list(balance(51)["rate"]) == approx([-0.01 / 51, -0.005 * 1.01 / 51.01])


def test_a_file_that_lacks_a_state_gives_no_balance():
    assert balance(50).empty

"""Hand-made input tables for the models of fertility and race."""

import pandas as pd

LAUNCH = {"launch_year": 2020, "state_fips": "01"}
COUNTY = LAUNCH | {"geoid": "01001"}


def table(columns, rows, keys=COUNTY):
    return pd.DataFrame(list(rows), columns=columns.split()).assign(**keys)


def parameters(**changed):
    """The figures below are worked with these, whatever the seed holds."""
    values = {
        "prior_births_or_deaths": 50,
        "prior_race_cohort": 200,
        "prior_race_people": 1000,
        "prior_race_years": 3,
        "prior_state_race_years": 1,
        "prior_race_children": 100,
        "any_father_share": 0.1,
        "immigrant_state_weight": 0.5,
    }
    return table("parameter value", (values | changed).items(), {}).astype({"value": float})


def immigrants(a_year):
    return table("year recency international_rate exposure", [(2020, 1, 1.0, a_year)])

"""The plain tables in which users bring their own data and assumptions."""

import math
from dataclasses import replace

from cohortcast.landing.layouts.agencies import DEATH_PROBABILITY, LIFE_EXPECTANCY
from cohortcast.landing.layouts.columns import (
    AGE,
    AGE_FROM,
    AGE_TO,
    ANY,
    AREA,
    COUNTY,
    DATE,
    NO_VALUE,
    PLACE,
    POPULATION,
    RACE,
    SCENARIO,
    SEX,
    TYPE,
    signed,
)
from cohortcast.landing.layouts.model import Column, Kind, Layout, county_code, year

# At the open age it may be left empty.
DEATH_PROBABILITY_OR_BLANK = replace(DEATH_PROBABILITY, blanks=("", *NO_VALUE))
SOURCE = Column("source").optional(*NO_VALUE)
COHORTS = (
    SEX.optional(*NO_VALUE),
    RACE,
    AGE_FROM.optional(*ANY),
    AGE_TO.optional(*ANY),
    TYPE.optional(*ANY),
)


LAYOUTS = (
    Layout(
        "own_population",
        "population table",
        (COUNTY, DATE, SEX, RACE, AGE_FROM, AGE_TO, POPULATION),
        state_columns=("county_fips",),
        known_as="(?:base |launch |starting )?population",
    ),
    Layout(
        "own_life_tables",
        "life table",
        (
            AREA.optional(*ANY, "us"),
            year(),
            SEX,
            RACE,
            AGE,
            DEATH_PROBABILITY_OR_BLANK,
            LIFE_EXPECTANCY,
        ),
        state_columns=("geoid",),
        known_as="life ?table",
    ),
    Layout(
        "own_deaths",
        "table of deaths",
        (
            AREA.optional(*ANY, "us"),
            year(),
            SEX,
            RACE,
            AGE_FROM,
            AGE_TO,
            Column("deaths", Kind.PEOPLE),
            POPULATION,
        ),
        state_columns=("geoid",),
        known_as="deaths",
    ),
    Layout(
        "own_place_history",
        "place history",
        (
            PLACE,
            Column("place_name"),
            county_code("county_fips", "county_fips", "county_geoid"),
            DATE,
            year("vintage"),
            POPULATION,
        ),
        state_columns=("county_fips",),
        known_as="place ?history",
    ),
    Layout(
        "own_place_ages",
        "table of place ages",
        (PLACE, year(), SEX, AGE_FROM, AGE_TO, POPULATION),
        state_columns=("place_fips",),
        known_as="place ?ages",
    ),
    Layout(
        "own_assumptions",
        "table of assumptions",
        (
            SCENARIO.optional(*ANY),
            AREA.optional(*ANY),
            year("year_from").optional(*ANY),
            year("year_to").optional(*ANY),
            *COHORTS,
            Column("measure"),
            signed("value"),
        ),
        state_columns=("geoid",),
        is_instruction=True,
        known_as="assumption",
    ),
    Layout(
        "own_events",
        "table of events",
        (
            Column("name", headings=("name", "event")),
            SCENARIO.optional(*ANY),
            COUNTY,
            year(),
            *COHORTS,
            Column("people", Kind.PEOPLE, low=-math.inf),
        ),
        state_columns=("county_fips",),
        is_instruction=True,
        known_as="event",
    ),
    Layout(
        "own_control_totals",
        "table of control totals",
        (
            SCENARIO.optional(*NO_VALUE),
            replace(AREA, low=1),
            year(),
            replace(POPULATION, headings=("population", "control_total")),
            SOURCE,
        ),
        state_columns=("geoid",),
        is_instruction=True,
        known_as="control(?: ?total)?|target",
    ),
    Layout(
        "own_other_projections",
        "table of totals that do not bind",
        (SOURCE, SCENARIO.optional(), AREA, year(), POPULATION),
        state_columns=("geoid",),
        is_from_reader=True,
    ),
    Layout(
        "own_scenarios",
        "table of scenarios",
        (
            SCENARIO,
            Column("is_active").optional(),
            signed("fertility_change").optional(),
            signed("fertility_trend").optional(),
            signed("mortality_improvement").optional(),
            Column("migration"),
            signed("migration_change").optional(),
            signed("migration_sd").optional(),
            Column("description").optional(),
        ),
        is_instruction=True,
        known_as="scenario",
    ),
)

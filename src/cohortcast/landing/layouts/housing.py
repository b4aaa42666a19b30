"""Households, group quarters, derived rates and planned housing."""

from cohortcast.landing.layouts import census_downloads, redistricting
from cohortcast.landing.layouts.columns import (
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
    YEAR,
    signed,
)
from cohortcast.landing.layouts.housing_counts import CENSUS_HOUSING
from cohortcast.landing.layouts.model import Column, Kind, Layout, county_code
from cohortcast.landing.layouts.readers import Reader

HOUSEHOLDS = Column(
    "households",
    Kind.PEOPLE,
    ("households", "householders", "occupied_units", "occupied_housing_units"),
)
HOUSING_UNITS = Column("housing_units", Kind.PEOPLE, ("housing_units", "total_units", "dwellings"))
# Demolitions are negative.
NEW_UNITS = Column(
    "units", Kind.PEOPLE, ("units", "new_units", "planned_units", "net_units"), low=-1e6, high=1e6
)

LAYOUTS = (
    CENSUS_HOUSING,
    Layout(
        "own_households",
        "table of households",
        (COUNTY, DATE, HOUSEHOLDS, HOUSING_UNITS.optional(*NO_VALUE)),
        state_columns=("county_fips",),
        known_as=r"households",
    ),
    Layout(
        "own_householders",
        "table of householders by age",
        (COUNTY, DATE, AGE_FROM, AGE_TO, HOUSEHOLDS),
        state_columns=("county_fips",),
        known_as=r"householders",
    ),
    Layout(
        "own_group_quarters",
        "table of group quarters",
        (COUNTY, DATE, TYPE, POPULATION),
        state_columns=("county_fips",),
        known_as=r"group.?quarters",
    ),
    Layout(
        "own_derived_rates",
        "table of derived rates",
        (
            Column("measure"),
            SCENARIO.optional(*ANY),
            AREA.optional(*ANY),
            YEAR.optional(*ANY),
            SEX.optional(*NO_VALUE),
            RACE,
            AGE_FROM,
            AGE_TO,
            signed("rate"),
        ),
        state_columns=("geoid",),
        known_as=r"derived",
        is_instruction=True,
    ),
    Layout(
        "own_planned_housing",
        "table of planned housing",
        (
            PLACE,
            county_code("county_fips", "county_fips", "county_geoid").optional(*NO_VALUE),
            YEAR,
            NEW_UNITS,
            Column("occupancy", Kind.NUMBER, ("occupancy", "occupancy_rate"), high=1).optional(
                *NO_VALUE
            ),
            Column(
                "household_size",
                Kind.NUMBER,
                ("household_size", "persons_per_household"),
                low=1,
                high=10,
            ).optional(*NO_VALUE),
        ),
        state_columns=("place_fips",),
        known_as=r"planned.?(housing|units)|housing.?plan",
        is_instruction=True,
    ),
)
READERS: tuple[Reader, ...] = (redistricting.READER, census_downloads.READER)

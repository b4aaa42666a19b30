"""The columns from which users' own tables are made up.

A layout named `own_*` that is built from these is read as people type: under the usual headings,
with areas by name or by any Census code, and with ages in one column of bands. What lands is plain.
"""

import math
from dataclasses import replace

from cohortcast.landing.layouts.model import Column, Kind, county_code, whole, year

# R and pandas write these for an empty cell.
NO_VALUE = ("na", "n/a", "nan", "<na>")
ANY = (*NO_VALUE, "all")

COUNTY = county_code("county_fips", "county_fips", "county_geoid", "geoid", "fips")
# A county or a state.
AREA = whole("geoid", "geoid", "county_fips", "county_geoid", "state_fips", "fips", high=99_999)
PLACE = whole("place_fips", "place_fips", "place_geoid", low=100_001, high=9_999_999)
DATE = Column("date", Kind.DATE, ("date", "observed_on"))
YEAR = year()
SCENARIO = Column("scenario")
SEX = Column("sex", headings=("sex", "gender"))
RACE = Column("race").optional(*NO_VALUE)
TYPE = Column("type", headings=("type", "gq_type", "group_quarters_type"))
AGE = whole("age", high=130)
AGE_FROM = replace(AGE, name="age_from")
AGE_TO = replace(AGE, name="age_to", blanks=("", "+", "open", *NO_VALUE))
POPULATION = Column("population", Kind.PEOPLE)


def signed(name: str) -> Column:
    return Column(name, Kind.NUMBER, low=-math.inf)

"""A hand-made state for the place models: two counties of 100,000 that grow to 110,000."""

from datetime import date

import numpy as np
import pandas as pd
from sql_models import Models

TOWN, OTHER = "9000001", "9000002"
EAST, WEST = "90001", "90003"
VINTAGES = {2000: 2010, 2010: 2019, 2020: 2024}
NO_OWN_HISTORY = """select '' as place_geoid, '' as place_name, '' as county_geoid,
    current_date as observed_on, 0 as vintage, 0.0::double as population, '' as file_name limit 0"""
NO_OWN_AGES = """select '' as place_geoid, 0 as year, '' as sex, 0 as age_from, 0 as age_to,
    0.0::double as population, '' as file_name limit 0"""


def decade(start, people, place=TOWN, county=EAST, **changes):
    """An April base and each July, all with the same number of people."""
    dates = [date(start, 4, 1), *(date(year, 7, 1) for year in range(start, min(start + 10, 2025)))]
    row = {"place_geoid": place, "place_name": "Town", "county_geoid": county, "decade": start}
    row |= {"vintage": VINTAGES[start], "is_intercensal": False, "file_name": "places.csv"}
    return pd.DataFrame(row | {"observed_on": dates, "population": float(people)} | changes)


def steady(people, **where):
    return pd.concat(decade(start, people, **where) for start in VINTAGES)


def plan(*rows):
    """Each row is a dict of what differs from 100 units in the town in 2026."""
    usual = {"place_geoid": TOWN, "year": 2026, "units": 100.0, "file_name": "plan.csv"}
    usual |= {"county_geoid": None, "occupancy": np.nan, "household_size": np.nan}
    frame = pd.DataFrame([usual, *(usual | row for row in rows)]).astype({"county_geoid": "string"})
    return frame.assign(row_number=frame.index + 1).iloc[1:]


def state(*figures, built=(EAST, WEST), **tables):
    counties = f"(select unnest({list(built)}) as geoid)"
    defaults = {
        "stg_census__places": pd.concat(figures),
        "stg_own__place_history": NO_OWN_HISTORY,
        "stg_own__place_ages": NO_OWN_AGES,
        "int_launches": """from (values (2014, false, true, 2024), (2024, true, false, 2034))
            t(launch_year, is_published, is_place_backtest, end_year)""",
        "int_state_launches": "select *, '90' as state_fips, 'X' as state_name from int_launches",
        "int_counties": f"select unnest(['{EAST}', '{WEST}']) as geoid",
        "int_county_recodes": f"""select geoid as source_geoid, geoid from int_counties union all
            values ('90101', '{EAST}'), ('90103', '{EAST}'), ('90103', '{WEST}')""",
        "int_area_history": f"""select launch_year, 'county' as geo_level, geoid, year::int as year,
            1e5 as population from int_launches, {counties}, range(2000, 2025) t(year)
            where year <= launch_year""",
        "int_area_projection": f"""select launch_year, 'forecast' as scenario,
            'county' as geo_level, geoid, (launch_year + step)::int as year,
            1e5 + 1000 * step as population,
            population - 100 * step as lower_80, population + 100 * step as upper_80,
            population - 200 * step as lower_95, population + 200 * step as upper_95
            from int_launches, {counties}, range(11) t(step)""",
        "population_history": "from int_area_history where launch_year = 2024",
        # The old go from a tenth of the county to a fifth, at the cost of working ages.
        "population_summary": """select *, 0.2 * population as under_18,
            (0.1 + 0.01 * (year - 2024)) * population as age_65_plus,
            population - under_18 - age_65_plus as age_18_to_64
            from int_area_projection where launch_year = 2024""",
        "population_by_age_group": """select * replace (population / 2 as population),
            unnest(['Male', 'Female']) as sex, '0+' as age_group, 0 as age_from, null::int as age_to
            from population_summary""",
        "base_population": f"""select *, 1.0 as population from {counties},
            range(91) t(age), (values ('Male'), ('Female')) s(sex)""",
        "stg_own__planned_housing": plan(),
        # Every county has 2.5 people to a household, and a fifth of its homes vacant.
        "int_household_counts": f"""select 2024 as launch_year, geoid, 'households' as subject,
            0.2 as vacancy_rate from {counties}""",
        "int_county_households": """select *, population as household_population,
            population / 2.5 as households, 0.2 as vacancy_rate from int_area_projection""",
        "place_share_weights": """select 1.0 as rising_trend, 1.0 as falling_trend,
            0.0 as county_growth, 0.0 as smallness""",
    }
    return Models(**defaults | tables)

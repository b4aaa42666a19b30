"""A hand-made state for the household models: two counties with the same people at every age.

Each has 100 people of each age from 0 to 90 until 2024, and then 2 more each year. Half of all
adults head a household by the national rates, so 76 adult ages give 3,800 households.
"""

from datetime import date

import pandas as pd
from sql_models import Models

EAST, WEST = "90001", "90003"
COUNT = "'' as geoid, current_date as observed_on, '' as file_name"
BAND = "0 as age_from, 0 as age_to"


def counted(year=2020, **households):
    """Counties by keyword, each with a tenth of its housing units vacant."""
    codes = {"east": EAST, "west": WEST}
    return pd.DataFrame(
        {
            "geoid": codes.get(name, name),
            "observed_on": date(year, 4, 1),
            "households": float(count),
        }
        | {"housing_units": count / 0.9, "file_name": "households.csv"}
        for name, count in households.items()
    )


def state(*counts, yearly_change=0, students=0, **tables):
    """`students` of each county's 20-year-olds live in dormitories."""
    defaults = {
        "stg_own__households": pd.concat(counts or [counted(east=3800, west=1900)]),
        "stg_own__householders": f"select {COUNT}, {BAND}, 0::double as households limit 0",
        "stg_own__group_quarters": f"select {COUNT}, '' as type, 0::double as population limit 0",
        "stg_census__housing": f"select {COUNT}, {BAND}, '' as item, 0::double as count limit 0",
        "stg_own__derived_rates": f"""select '' as file_name, 0 as row_number, '' as measure,
            '' as scenario, '' as geoid, 0 as year, '' as sex, '' as race, {BAND},
            0::double as rate limit 0""",
        "national_headship": f"""select 2010 as year, unnest([15, 25, 65]) as age_from,
            0.5::double as headship_rate, {yearly_change}::double as yearly_change""",
        "method_parameters": "select 'headship_trend_years' as parameter, 10 as value",
        "int_launches": """from (values (2010, false, true, 2024), (2024, true, false, 2034))
            t(launch_year, is_published, is_county_backtest, end_year)""",
        "int_state_launches": "select *, '90' as state_fips, 'X' as state_name from int_launches",
        "int_scenarios": """select unnest(['forecast', 'plan']) as scenario,
            ['forecast', 'plan', 'idle'] as defined_names""",
        "int_counties": f"""select unnest(['{EAST}', '{WEST}']) as geoid, '90' as state_fips,
            unnest(['East', 'West']) as county_name""",
        "int_area_counties": """select unnest(['county', 'state']) as geo_level,
            geoid as county_geoid, unnest([geoid, '90']) as geoid from int_counties""",
        "int_areas": """select geo_level, geoid, 'Area ' || geoid as name, count(*) as county_count
            from int_area_counties group by all""",
        "int_county_races": """select launch_year, geoid, state_fips,
            unnest(['white', 'black']) as race from int_launches, int_counties""",
        "int_county_history": """select launch_year, geoid, state_fips, year::int as year,
            9100::double as population
            from int_launches, int_counties, range(2000, 2025) t(year) where year <= launch_year""",
        "int_county_totals": """select geoid, 2020 as decade, 2024 as vintage,
            false as is_intercensal, 9100::double as base_population from int_counties""",
        "int_age_anchors": """select distinct launch_year, state_fips, year, true as is_anchor
            from int_county_history where year % 10 = 0""",
        "int_single_ages": """select launch_year, geoid, year, age::int as age,
            100::double as population from int_age_anchors, int_counties, range(91) t(age)""",
        "int_held_ages": f"""select *, if(age = 20, {students}, 0) as group_quarters
            from int_single_ages where year = launch_year // 10 * 10""",
        "int_group_quarters_sizes": f"""select launch_year, geoid, year, 'college' as type,
            {students}::double as population from int_age_anchors, int_counties""",
        "int_engine_runs": f"""select launch_year, scenario, geoid, year::int as year,
            (100 + 2 * greatest(year - 2024, 0))::double as each, 91 * each as population,
            [each * (age + 1) for age in range(91)] as up_to_age,
            [if(age = 20, {students}, 0)::double for age in range(91)] as group_quarters_by_age,
            [
                {{race: cohort[1], sex: cohort[2], by_age: [each / 4 for age in range(91)]}}
                for cohort in [['white', 'Male'], ['white', 'Female'], ['black', 'Male'],
                    ['black', 'Female']]
            ] as cohorts
            from int_launches, int_scenarios, int_counties, range(2010, 2035) t(year)
            where year between launch_year and end_year""",
        "int_area_projection": """select launch_year, scenario, geo_level, members.geoid, year,
            sum(population) as population, 0.1 as half_width_80, 0.2 as half_width_95,
            1 as error_years from int_engine_runs as runs
            join int_area_counties as members on runs.geoid = county_geoid group by all""",
        "int_target_paths": targets(),
    }
    return Models(**defaults | tables)


def targets(*rows):
    """Each is (measure, geoid, age_from, age_to, value), reached in 2028 in scenario plan."""
    typed = "('', '', 0, 0, 0::double, 0)"
    given = (str((*row, rank)).replace("None", "null") for rank, row in enumerate(rows, start=1))
    return f"""select 2024 as launch_year, 'plan' as scenario, * exclude (value),
        'own.csv, row ' || priority as source,
        greatest(2028 - year, 0) / 4 as launch_weight, value * (1 - launch_weight) as given_part
        from (values {", ".join([typed, *given])})
            t(measure, geoid, age_from, age_to, value, priority),
        range(2025, 2035) years(year) where priority > 0"""

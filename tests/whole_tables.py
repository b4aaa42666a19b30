"""What must hold in an export in whole numbers. Each query lists the rows that break its rule."""

from cohortcast.warehouse.reading import attach, sql_text

AREA = "scenario, geo_level, geoid, year"
MEMBERS = """(
    select geo_level, geoid, county_geoid from intermediate.int_area_counties
)"""


def _moves(keys, limit="1"):
    sums = f"select {keys}, sum(population) as people from {{}}population_projection group by all"
    names = ", ".join(key.split()[-1] for key in keys.split(", "))
    return f"""
        from ({sums.format("whole_")}) as whole
        full join ({sums.format("")}) as exact using ({names})
        where not coalesce(abs(whole.people - exact.people) < {limit}, false)
    """


def _equal(total, parts, keys):
    """Both queries give the keys and `people`."""
    return f"""
        from ({total}) as total full join ({parts}) as parts using ({keys})
        where total.people is distinct from parts.people
    """


def _sum(table, keys=AREA, column="population", where="true"):
    return f"select {keys}, sum({column}) as people from whole_{table} where {where} group by all"


def _over_counties(table, column, keys="scenario, year", where="true"):
    return f"""
        select members.geo_level, members.geoid, {keys}, sum({column}) as people
        from whole_{table} as counties
        join {MEMBERS} as members on counties.area_key = 'county:' || members.county_geoid
        where {where}
        group by all
    """


STATE = "scenario, year, geoid[:2] as state"
PLACE = "scenario, share_method, place_geoid, year"
RULES = {
    "cells": _moves("scenario, year, geoid, age, sex, race"),
    "counties": _moves("scenario, year, geoid"),
    "a county's races": _moves("scenario, year, geoid, race"),
    "states": _moves(STATE),
    "a state's races": _moves(f"{STATE}, race"),
    "a state's ages": _moves(f"{STATE}, age", "5"),
    "totals are their cells": _equal(
        _sum("population_summary"), _over_counties("population_projection", "population"), AREA
    ),
    "broad ages are their cells": _equal(
        _sum("population_summary", column="age_65_plus"),
        _over_counties("population_projection", "population", where="age >= 65"),
        AREA,
    ),
    "broad ages add up": """
        from whole_population_summary where population != under_18 + age_18_to_64 + age_65_plus
    """,
    "age groups are their cells": _equal(
        _sum("population_by_age_group", where="age_group = '20-24' and sex = 'Male'"),
        _over_counties(
            "population_projection", "population", where="age between 20 and 24 and sex = 'Male'"
        ),
        AREA,
    ),
    "age groups add up": _equal(_sum("population_summary"), _sum("population_by_age_group"), AREA),
    "the ranges hold the forecast": """
        from whole_population_summary
        where not (lower_95 <= lower_80 and population between lower_80 and upper_80)
    """,
    "components balance": f"""
        from whole_population_summary left join whole_components_of_change using ({AREA})
        window years as (partition by scenario, geo_level, geoid order by year)
        qualify population - lag(population) over years is distinct from
            births - deaths + domestic_migration + international_migration + adjustment
    """,
    "a county's births move by less than 1": f"""
        from whole_components_of_change as whole join components_of_change as exact using ({AREA})
        where geo_level in ('state', 'county') and abs(whole.births - exact.births) >= 1
    """,
    "the groups of the seed are their cells": _equal(
        _sum("age_group_summary", where="age_group = '5-17'"),
        _over_counties("population_projection", "population", where="age between 5 and 17"),
        AREA,
    ),
    "households and group quarters hold everyone": f"""
        from whole_household_projection join whole_population_summary using ({AREA})
        left join ({_sum("group_quarters_projection")}) using ({AREA})
        where household_population + coalesce(people, 0) != population
    """,
    "householders add up": _equal(
        _sum("household_projection", column="households"),
        _over_counties("households_by_age", "households"),
        AREA,
    ),
    "a county's households move by less than 1": f"""
        from whole_household_projection as whole join household_projection as exact using ({AREA})
        where geo_level in ('state', 'county') and abs(whole.households - exact.households) >= 1
    """,
    "derived measures add up": _equal(
        _sum("derived_projection", column="value"),
        _over_counties("derived_projection", "value"),
        AREA,
    ),
    "places add up to their county": _equal(
        _sum("place_county_projection", "scenario, county_geoid as geoid, year",
             where="share_method = 'damped'"),
        _sum("population_summary", "scenario, geoid, year", where="geo_level = 'county'"),
        "scenario, geoid, year",
    ),
    "a place's ages add up": f"""
        from ({_sum("place_projection_by_age", PLACE)}) join whole_place_projection using ({PLACE})
        where people != population
    """,
    "the model comparison agrees": _equal(
        _sum("model_comparison", "geo_level, geoid, year", where="model = 'forecast'"),
        _sum("population_summary", "geo_level, geoid, year", where="scenario = 'forecast'"),
        "geo_level, geoid, year",
    ),
}  # fmt: skip


def broken_rules(warehouse, folder, scenario):
    """`folder` holds the Parquet export of one scenario."""
    with attach(warehouse) as connection:
        for path in folder.glob("*.parquet"):
            connection.execute(f"create temp view whole_{path.stem} as from {sql_text(path)}")
        connection.execute(f"""
            create temp view population_projection as
            from warehouse.population_projection where scenario = {sql_text(scenario)}
        """)
        return [name for name, rule in RULES.items() if connection.sql(rule).limit(1).fetchall()]

"""Which tables, areas and scenarios an export holds."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from cohortcast.errors import CohortcastError
from cohortcast.quoting import sql_text

LEVELS = ("state", "metro", "region", "county", "place")
# One row for each area and county in it. A county is its own member.
MEMBERS = """
    create temp table members as
    from (
        select
            unnest(['state', 'metro', 'county']) as geo_level,
            unnest([state_fips, metro_geoid, geographies.geoid]) as geoid,
            geographies.geoid as county_geoid
        from geographies
        where geographies.geo_level = 'county'
    )
    semi join geographies using (geo_level, geoid)
    union all
    select geo_level, geoid, county_geoid from region_counties
"""
# Each area, with the areas that bring it along when they are chosen.
AREAS = """
    create temp table areas as
    with counties as (
        select
            county_geoid as geoid,
            list(geo_level || ':' || members.geoid) || ['state:' || county_geoid[:2]] as ids
        from members
        group by county_geoid
    ),
    place_parents as (
        select place_geoid, flatten(list(ids)) as ids
        from (select place_geoid, unnest(string_split(county_geoids, ',')) as geoid from places)
        join counties using (geoid)
        group by place_geoid
    )
    select geo_level, geographies.geoid, name, postal_code, ids as parents
    from geographies
    left join counties on geo_level = 'county' and geographies.geoid = counties.geoid
    left join warehouse.seeds.states
        on geo_level = 'state' and geographies.geoid = states.state_fips
    union all
    select 'place', place_geoid, name, null, list_append(ids, 'state:' || state_fips)
    from places
    left join place_parents using (place_geoid)
"""
# "Cass" finds Cass County and "Fargo" finds Fargo city, unless something has just that name.
MATCHES = """
    select geo_level || ':' || geoid, name
    from areas
    cross join lateral (
        select $text in (geoid, lower(name), lower(postal_code)) is true as is_exact
    )
    where (is_exact or $text = lower(regexp_replace(name, ' [^ ]+$', '')))
        and $level in ('', geo_level)
    qualify is_exact = max(is_exact) over ()
    order by all
"""
CHOSEN = """
    create temp table chosen as
    select geo_level || ':' || geoid as id, parents from areas
    where len($ids::varchar[]) = 0 or id in $ids or list_has_any(parents, $ids)
"""
# The chosen areas whose ranged figures a user's inputs change. A place has a share of its
# counties' figures, and they need not be chosen.
CHANGED_BY_USER = """
    create temp view changed_by_user as
    with areas as (
        select distinct scenario, area_key from memory.exact.population_summary
        where has_user_inputs and lower_80 is not null
    ),
    parts as (
        select place_geoid, unnest(string_split(county_geoids, ',')) as geoid from places
        where status = 'projected'
    )
    from areas where area_key in (select id from chosen)
    union
    select scenario, 'place:' || place_geoid from parts join areas on area_key = 'county:' || geoid
"""
STATES = """
    select distinct parent[7:] from (select unnest(parents) as parent from chosen)
    where starts_with(parent, 'state:')
"""
BUILT = """
    select distinct table_name from duckdb_columns()
    semi join warehouse.intermediate.built_objects
        on table_name = object_name and built_objects.schema_name = 'main'
    where database_name = 'warehouse' and schema_name = 'main'
    order by table_name
"""
# The empty views that stand for what a file of an earlier format lacks.
STAND_INS = """
    select view_name from duckdb_views()
    where database_name = 'warehouse' and schema_name = 'main'
        and 'stored' in (select database_name from duckdb_databases())
    except
    select table_name from duckdb_columns() where database_name = 'stored' and schema_name = 'main'
"""


@dataclass(frozen=True)
class Selection:
    # The areas that were asked for, by area_key; none means all.
    area_names: dict[str, str]
    states: list[str]
    # The type of each column of each public table.
    columns: dict[str, dict[str, str]]


def choose_tables(connection: DuckDBPyConnection, names: Sequence[str]) -> list[str]:
    """Of those that the build wrote. Tables that the user added are not ours to export."""
    known = [name for (name,) in connection.sql(BUILT).fetchall()]
    _check_known("table", names, known)
    return list(dict.fromkeys(names)) or known


def select(
    connection: DuckDBPyConnection, areas: Sequence[str], scenarios: Sequence[str]
) -> Selection:
    """Find the areas, and fill the schema `exact` with each public table's chosen scenarios."""
    known = [name for (name,) in connection.sql("select scenario from scenarios").fetchall()]
    _check_known("scenario", scenarios, known)
    connection.execute(MEMBERS)
    connection.execute(AREAS)
    named = dict(_find_area(connection, area) for area in areas)
    connection.execute(CHOSEN, {"ids": list(named)})

    stand_ins = [table for (table,) in connection.sql(STAND_INS).fetchall()]
    connection.execute("create schema memory.exact; use memory")
    columns = {}
    for table in {*choose_tables(connection, ()), *stand_ins}:
        rows = f"from warehouse.main.{table}"
        relation = connection.sql(rows)
        columns[table] = dict(zip(relation.columns, map(str, relation.types), strict=True))
        if scenarios and "scenario" in columns[table]:
            listed = ", ".join(map(sql_text, scenarios))
            rows += f" where scenario is null or scenario in ({listed})"
        connection.execute(f"create view exact.{table} as {rows}")
    return Selection(named, [state for (state,) in connection.sql(STATES).fetchall()], columns)


def show(connection: DuckDBPyConnection, selection: Selection, schema: str) -> None:
    """Let each public table's bare name mean the chosen areas' rows of it in `schema`."""
    for table, columns in selection.columns.items():
        where = _in_areas(table, columns) if selection.area_names else "true"
        connection.execute(
            f"create temp view {table} as from memory.{schema}.{table} where {where}"
        )
    connection.execute(CHANGED_BY_USER)


def _check_known(kind: str, names: Sequence[str], known: list[str]) -> None:
    for name in names:
        if name not in known:
            raise CohortcastError(
                f"The warehouse has no {kind} {name!r}. It has: {', '.join(known)}."
            )


def _find_area(connection: DuckDBPyConnection, area: str) -> tuple[str, str]:
    level, _, text = area.lower().partition(":")
    if level not in LEVELS or not text:
        level, text = "", area.lower()
    found = connection.execute(MATCHES, {"level": level, "text": text}).fetchall()
    if not found:
        raise CohortcastError(
            f"The warehouse has no area {area!r}. Codes and names are in its tables geographies "
            "and places."
        )
    if len(found) > 1:
        choices = "; ".join(f"{code} ({name})" for code, name in found)
        raise CohortcastError(f"{area!r} fits several areas. Give --area one of: {choices}.")
    return found[0]


def _in_areas(table: str, columns: Collection[str]) -> str:
    """A row stays if it is about a chosen area, or about no area in particular."""
    if "geoid" in columns:
        level = "geo_level" if "geo_level" in columns else "if(len(geoid) = 2, 'state', 'county')"
        ids = "select id from chosen"
        if table == "quality_checks":
            # A warning about a county or a state bears on what lies inside it.
            ids += " union select unnest(parents) from chosen"
        return f"geoid is null or {level} || ':' || geoid in ({ids})"
    keys = [
        f"'{level}:' || {level}_geoid"
        for level in ("county", "place")
        if f"{level}_geoid" in columns
    ]
    return " or ".join(f"{key} in (select id from chosen)" for key in keys) or "true"

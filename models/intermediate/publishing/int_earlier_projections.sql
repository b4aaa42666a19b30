{% set figures = [
    'population', 'births', 'deaths', 'domestic_migration', 'international_migration', 'adjustment'
] %}

with earlier as (select * from {{ ref('stg_publishing__earlier_warehouses') }}),

recodes as (select * from {{ ref('int_county_recodes') }}),

members as (select * from {{ ref('int_area_counties') }}),

areas as (select * from {{ ref('int_areas') }}),

-- A state is taken whole, so that it can be compared even if its counties were redrawn.
parts as (
    select
        earlier.* exclude (geo_level, geoid),
        members.geo_level,
        members.geoid,
        members.county_geoid,
        recodes.share
    from earlier
    inner join recodes on earlier.geoid = recodes.source_geoid
    inner join members on recodes.geoid = members.county_geoid
    where members.geo_level != 'state'
    union all by name
    select
        *,
        1 as share
    from earlier
    where geo_level = 'state'
)

select
    parts.file_name,
    parts.scenario,
    geo_level,
    geoid,
    parts.year,
    {% for figure in figures %}
        sum(parts.{{ figure }} * parts.share) as {{ figure }},
    {% endfor %}
    parts.file_name as source
from parts
inner join areas using (geo_level, geoid)
group by parts.file_name, parts.scenario, geo_level, geoid, parts.year
having geo_level = 'state' or count(distinct parts.county_geoid) = min(areas.county_count)

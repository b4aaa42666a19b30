with given as (select * from {{ ref('stg_own__other_projections') }}),

areas as (select * from {{ ref('int_areas') }}),

members as (select * from {{ ref('int_area_counties') }}),

earlier as (select * from {{ ref('int_earlier_projections') }}),

as_given as (
    select
        given.source,
        areas.geo_level,
        geoid,
        given.year,
        given.population
    from given
    inner join areas using (geoid)
    where areas.geo_level in ('county', 'state')
),

-- A larger area that has no figure of its own is the sum of its counties, if all are given.
summed as (
    select
        given.source,
        members.geo_level,
        members.geoid,
        given.year,
        sum(given.population order by given.geoid) as population
    from given
    inner join members on given.geoid = members.county_geoid
    inner join areas on members.geo_level = areas.geo_level and members.geoid = areas.geoid
    group by given.source, members.geo_level, members.geoid, given.year, areas.county_count
    having count(*) = areas.county_count
),

projections as (
    select * from as_given
    union all
    select summed.* from summed
    anti join as_given using (source, geo_level, geoid, year)
    union all
    select
        source,
        geo_level,
        geoid,
        year,
        population
    from earlier
)

select
    *,
    {{ area_key() }} as area_key
from projections
order by source, geo_level, geoid, year

with members as (
    select * from {{ ref('int_area_counties') }}
    where geo_level = 'region'
),

areas as (select * from {{ ref('int_areas') }}),

counties as (
    select
        geoid as county_geoid,
        county_name
    from {{ ref('int_counties') }}
)

select
    geo_level,
    geoid,
    areas.name,
    county_geoid,
    counties.county_name,
    {{ area_key() }} as area_key
from members
inner join areas using (geo_level, geoid)
inner join counties using (county_geoid)
order by geoid, county_geoid

with counties as (
    select * rename (geoid as county_geoid) from {{ ref('int_county_derived') }}
),

members as (select * from {{ ref('int_area_counties') }}),

areas as (select * from {{ ref('int_areas') }})

select
    counties.scenario,
    geo_level,
    geoid,
    counties.year,
    counties.measure,
    sum(counties.value) as value,
    {{ area_key() }} as area_key
from counties
inner join members using (county_geoid)
inner join areas using (geo_level, geoid)
group by counties.scenario, geo_level, geoid, counties.year, counties.measure
having count(*) = min(areas.county_count)
order by counties.scenario, geo_level, geoid, counties.measure, counties.year

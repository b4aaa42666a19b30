with areas as (select * from {{ ref('int_areas') }}),

features as ({{ published(ref('int_area_features')) }}
),

members as (select * from {{ ref('int_area_counties') }}),

shapes as (select * from {{ ref('int_area_shapes') }}),

metros as (
    select
        geoid as metro_geoid,
        county_geoid
    from members
    where geo_level = 'metro'
)

select
    geo_level,
    geoid,
    areas.name,
    areas.state_fips,
    areas.state_name,
    metros.metro_geoid,
    areas.metro_kind,
    areas.county_count,
    features.launch_population,
    {{ size_class('features.launch_population') }} as size_class,
    shapes.longitude,
    shapes.latitude,
    shapes.geojson,
    {{ area_key() }} as area_key
from areas
inner join features using (geo_level, geoid)
left join shapes using (geo_level, geoid)
left join metros on areas.geo_level = 'county' and areas.geoid = metros.county_geoid
order by geo_level, geoid

{{ config(database='scratch') }}

with features as (select * from {{ ref('stg_boundaries__counties') }}),

-- A renamed or merged county passes its shape on. One that was split does not say where.
recodes as (
    select * from {{ ref('int_county_recodes') }}
    where share = 1
),

shown as (
    select geoid from {{ ref('int_area_counties') }}
    where geo_level = 'county'
),

matched as (
    select
        recodes.geoid,
        features.file_name,
        features.row_number,
        features.vintage,
        features.geojson,
        count(distinct recodes.geoid)
            over (partition by features.file_name, left(recodes.geoid, 2))
            as counties_of_state
    from features
    inner join recodes on features.geoid = recodes.source_geoid
)

-- Neighbours meet only if they come from one file, so a state's fullest file goes first.
select
    geoid,
    matched.file_name,
    matched.row_number,
    matched.geojson
from matched
inner join shown using (geoid)
qualify
    rank() over (
        partition by geoid
        order by
            matched.counties_of_state desc, matched.vintage desc nulls last, matched.file_name asc
    ) = 1

with comparison as (
    select * from {{ ref('model_comparison') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published
)

select
    ending.model,
    ending.geo_level,
    ending.geoid,
    areas.name,
    launches.launch_year,
    launches.end_year,
    starting.population as launch_population,
    ending.population as end_population,
    (end_population / nullif(launch_population, 0))
    ** (1 / (launches.end_year - launches.launch_year)) - 1 as annual_growth_rate,
    ending.upper_95 - ending.lower_95 as width_95,
    100 * width_95 / nullif(end_population, 0) as width_95_percent,
    ending.band_kind,
    {{ area_key() }} as area_key
from comparison as ending
inner join comparison as starting using (model, geo_level, geoid)
inner join areas using (geo_level, geoid)
inner join launches on starting.year = launches.launch_year and ending.year = launches.end_year
order by ending.geo_level, ending.geoid, ending.model

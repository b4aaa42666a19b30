with comparison as (
    select * from {{ ref('model_comparison') }}
    where model = 'component_extrapolation'
),

rates as (
    select * from {{ ref('int_component_rates') }}
),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published
)

select
    geo_level,
    geoid,
    comparison.year,
    comparison.population,
    comparison.population * rates.births_rate as births,
    comparison.population * rates.deaths_rate as deaths,
    comparison.population * rates.international_migration_rate as international_migration,
    comparison.population * rates.domestic_migration_rate as domestic_migration,
    comparison.population * rates.residual_rate as residual,
    {{ area_key() }} as area_key
from comparison
inner join rates using (geo_level, geoid)
inner join launches using (launch_year)
where comparison.year > launch_year
order by geo_level, geoid, comparison.year

{{ config(database='scratch') }}

with launches as (
    select * from {{ ref('int_launches') }}
    where is_county_backtest
),

forecasts as (
    select * from {{ ref('int_age_group_intervals') }}
    semi join launches using (launch_year)
    where year > launch_year
),

ages as ({{ published(ref('int_single_ages')) }}
),

age_groups as (select * from {{ ref('int_age_groups') }}),

members as (select * from {{ ref('int_area_counties') }}),

areas as (select * from {{ ref('int_areas') }}),

county_ages as (
    select
        geoid as county_geoid,
        year,
        age,
        sum(population) as population
    from ages
    where year in (select forecasts.year from forecasts)
    group by all
),

county_groups as (
    select
        county_ages.county_geoid,
        county_ages.year,
        age_groups.age_group,
        age_groups.age_from,
        sum(county_ages.population) as population
    from county_ages
    inner join age_groups
        on county_ages.age between age_groups.age_from and coalesce(age_groups.age_to, 90)
    group by all
),

observed as (
    select
        geo_level,
        geoid,
        county_groups.year,
        county_groups.age_group,
        county_groups.age_from,
        sum(county_groups.population) as actual
    from county_groups
    inner join members using (county_geoid)
    inner join areas using (geo_level, geoid)
    group by all
    having count(*) = min(areas.county_count)
)

select
    forecasts.* exclude (is_extrapolated) rename (scenario as method, population as projected),
    observed.age_from,
    observed.actual
from forecasts
inner join observed using (geo_level, geoid, year, age_group)

-- A county's places and its balance must add up to the county, in every scenario, method and year.
with pieces as (
    select * from {{ ref('place_county_projection') }}
),

counties as (
    select * from {{ ref('population_summary') }}
    where geo_level = 'county'
),

-- housing_unit is there only for the counties that have a plan.
methods as (
    select distinct
        share_method,
        if(share_method = 'housing_unit', county_geoid, left(county_geoid, 2)) as area
    from pieces
),

expected as (
    select
        counties.scenario,
        methods.share_method,
        counties.geoid as county_geoid,
        counties.year,
        counties.population as county_population
    from counties
    cross join unnest([counties.geoid, left(counties.geoid, 2)]) as areas (area)
    inner join methods using (area)
),

totals as (
    select
        scenario,
        share_method,
        county_geoid,
        year,
        sum(population) as places_and_balance
    from pieces
    group by all
)

select *
from expected
full join totals using (scenario, share_method, county_geoid, year)
where not coalesce(abs(totals.places_and_balance - expected.county_population) < 0.001, false)

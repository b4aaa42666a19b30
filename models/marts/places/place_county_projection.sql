with shares as (
    {{ published(ref('int_place_shares')) }}
),

areas as (
    {{ published(ref('int_area_projection')) }}
),

counties as (
    select * from areas
    where geo_level = 'county'
),

state_methods as (
    select distinct
        left(county_geoid, 2) as state_fips,
        share_method
    from shares
),

county_years as (
    select distinct
        geoid as county_geoid,
        left(geoid, 2) as state_fips,
        year
    from counties
),

balances as (
    select
        county_geoid,
        share_method,
        year,
        greatest(1 - coalesce(sum(shares.share order by shares.place_geoid), 0), 0) as share
    from county_years
    inner join state_methods using (state_fips)
    left join shares using (county_geoid, share_method, year)
    group by all
),

pieces as (
    select * from shares
    union all by name
    select * from balances
),

-- A plan is in people, so its shares differ between scenarios.
planned as (
    select
        scenario,
        share_method,
        county_geoid,
        place_geoid,
        year,
        if(
            grouping(place_geoid) = 0,
            min(share),
            greatest(1 - sum(share order by share), 0)
        ) as share
    from {{ ref('int_housing_unit_shares') }}
    group by scenario, share_method, county_geoid, year, rollup (place_geoid)
),

by_scenario as (
    select
        counties.scenario,
        pieces.* exclude (launch_year),
        counties.population as county_population
    from pieces
    inner join counties on pieces.county_geoid = counties.geoid and pieces.year = counties.year
    union all by name
    select
        planned.*,
        counties.population as county_population
    from planned
    inner join counties using (scenario, year)
    where planned.county_geoid = counties.geoid
)

select
    scenario,
    share_method,
    county_geoid,
    place_geoid,
    year,
    share,
    share * county_population as population
from by_scenario
order by county_geoid, place_geoid, scenario, share_method, year

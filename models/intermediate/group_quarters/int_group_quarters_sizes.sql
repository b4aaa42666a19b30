{{ config(database='scratch') }}
{% set largest_growth = method_parameter('largest_group_quarters_growth', 2) %}

with launches as (select * from {{ ref('int_state_launches') }}),

anchors as (select * from {{ ref('int_age_anchors') }}),

counties as (select * from {{ ref('int_counties') }}),

counts as (select * from {{ ref('int_census_group_quarters') }}),

-- The year that two decades share belongs to the later, as its population does.
estimates as (
    select * from {{ ref('int_county_totals') }}
    where group_quarters is not null
    qualify row_number() over (partition by geoid, year order by decade desc, vintage desc) = 1
),

state_years as (
    select
        launch_year,
        state_fips,
        year,
        year as types_as_of
    from anchors
    where is_anchor and not is_base
    union all
    select
        launch_year,
        state_fips,
        unnest(range(base_year, launch_year + 1))::integer as year,
        launch_year as types_as_of
    from launches
),

years as (
    select
        state_years.*,
        counties.geoid
    from state_years
    inner join counties using (state_fips)
),

nearest_estimates as (
    select
        years.launch_year,
        years.geoid,
        years.year,
        estimates.year as estimate_year,
        greatest(estimates.group_quarters, 0) as estimate
    from years
    inner join estimates on years.geoid = estimates.geoid and years.launch_year >= estimates.year
    qualify
        row_number() over (
            partition by years.launch_year, years.geoid, years.year
            order by abs(estimates.year - years.year), estimates.year
        ) = 1
),

-- The last census by then, or else the first that the launch knows of.
types as (
    select
        years.launch_year,
        years.geoid,
        years.year,
        counts.* exclude (geoid)
    from years
    inner join counts on years.geoid = counts.geoid and years.launch_year >= counts.census_year
    qualify
        rank() over (
            partition by years.launch_year, years.geoid, years.year
            order by
                counts.census_year > years.types_as_of, abs(counts.census_year - years.types_as_of)
        ) = 1
),

censuses as (
    select
        launch_year,
        geoid,
        year,
        census_year,
        min(file_name) as file_name,
        sum(population) as counted
    from types
    group by all
),

totals as (
    select
        *,
        if(
            estimate is null or abs(census_year - year) < abs(estimate_year - year),
            counted,
            estimate
        ) as total,
        coalesce(least(total / (counted + 1e-300), {{ largest_growth }}), 0) as growth
    from nearest_estimates
    full outer join censuses using (launch_year, geoid, year)
),

sizes as (
    select
        totals.*,
        types.type,
        types.population * totals.growth as population
    from totals
    inner join types using (launch_year, geoid, year)
    union all
    -- Where the total has more than doubled, something new has opened.
    select
        *,
        'unknown',
        total - coalesce(counted, 0) * {{ largest_growth }}
    from totals
)

select
    launch_year,
    geoid,
    year,
    type,
    population,
    census_year,
    file_name
from sizes
where population > 0

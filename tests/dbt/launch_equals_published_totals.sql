-- The launch year equals the Census Bureau's total for each county and state.

with launch as (
    select summary.*
    from {{ ref('population_summary') }} as summary
    inner join {{ ref('build_info') }} as info on summary.year = info.launch_year
    where summary.geo_level in ('state', 'county')
),

totals as (select * from {{ ref('stg_census__county_totals') }}),

recodes as (select * from {{ ref('int_county_recodes') }}),

published as (
    select
        recodes.geoid,
        totals.year,
        sum(totals.population * recodes.share) as published
    from totals
    inner join recodes on totals.geoid = recodes.source_geoid
    group by recodes.geoid, totals.year, totals.decade, totals.vintage, totals.is_intercensal
    union
    select
        left(geoid, 2),
        year,
        state_population
    from totals
    where state_population is not null
)

select
    launch.scenario,
    geoid,
    launch.population,
    list(published.published) as published
from launch
inner join published using (geoid, year)
group by all
having min(abs(launch.population - published.published)) > 0.01

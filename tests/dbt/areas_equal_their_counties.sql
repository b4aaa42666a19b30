-- Each state, metro, region and county equals the sum of its counties' cohorts, and the sum of its
-- own age groups.

with summary as (select * from {{ ref('population_summary') }}),

members as (select * from {{ ref('int_area_counties') }}),

counties as (
    select
        scenario,
        geoid as county_geoid,
        year,
        sum(population) as population
    from {{ ref('population_projection') }}
    group by all
),

cohorts as (
    select
        counties.scenario,
        members.geo_level,
        members.geoid,
        counties.year,
        sum(counties.population) as population
    from counties
    inner join members using (county_geoid)
    group by all
),

age_groups as (
    select
        scenario,
        geo_level,
        geoid,
        year,
        sum(population) as population
    from {{ ref('population_by_age_group') }}
    group by all
)

select
    scenario,
    geo_level,
    geoid,
    year,
    summary.population,
    cohorts.population as in_cohorts,
    age_groups.population as in_age_groups
from summary
full join cohorts using (scenario, geo_level, geoid, year)
full join age_groups using (scenario, geo_level, geoid, year)
where not coalesce(
    abs(summary.population - cohorts.population) + abs(summary.population - age_groups.population)
    < 1e-4 + 1e-10 * summary.population,
    false
)

with runs as ({{ published(ref('int_engine_runs')) }}
),

members as (select * from {{ ref('int_area_counties') }}),

wide as (
    select
        scenario,
        geoid as county_geoid,
        year,
        unnest(group_quarters_by_type)
    from runs
),

by_type as (
    select * from wide
    unpivot (population for type in (columns(* exclude (scenario, county_geoid, year))))
),

-- A type that a county has in any year has a row in every year.
counties as (
    select * from by_type
    qualify max(population) over (partition by scenario, county_geoid, type) > 1e-6
)

select
    counties.scenario,
    members.geo_level,
    members.geoid,
    counties.year,
    counties.type,
    sum(counties.population) as population,
    {{ area_key() }} as area_key
from counties
inner join members using (county_geoid)
group by all
order by all

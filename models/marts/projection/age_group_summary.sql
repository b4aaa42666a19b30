with results as ({{ published(ref('int_area_results')) }}
),

intervals as ({{ published(ref('int_age_group_intervals')) }}
),

age_groups as (select * from {{ ref('int_age_groups') }}),

areas as (select * from {{ ref('int_areas') }}),

people as (
    select
        results.scenario,
        results.geo_level,
        results.geoid,
        results.year,
        age_groups.*,
        {{ people_aged('age_groups.age_from', 'age_groups.age_to') }} as population
    from results
    cross join age_groups
)

select
    scenario,
    geo_level,
    geoid,
    areas.name,
    year,
    age_group,
    people.age_from,
    people.age_to,
    -- The bounds are of the group's parts added up, which may differ in the last digit.
    coalesce(intervals.population, people.population) as population,
    intervals.lower_80,
    intervals.upper_80,
    intervals.lower_95,
    intervals.upper_95,
    intervals.is_extrapolated,
    {{ area_key() }} as area_key
from people
inner join areas using (geo_level, geoid)
left join intervals using (scenario, geo_level, geoid, year, age_group)
order by scenario, geo_level, geoid, year, people.age_from, people.age_to, age_group

{% from "_macros.sql" import bounds_around, replaced, with_sums, within_state %}
{% set figures = [
    'households', 'household_population', 'group_quarters_population', 'housing_units_needed'
] %}
with quarters as (
    select scenario, geo_level, geoid, year, sum(population) as people
    from whole.group_quarters_projection
    group by all
),

rounded as (
    select
        scenario, geoid, year, whole_total,
        {{ within_state('households', 'scenario, year') }} as households,
        {{ within_state('housing_units_needed', 'scenario, year') }} as housing_units,
        coalesce(people, round(group_quarters_population)) as group_quarters_population
    from exact.household_projection
    join whole.totals using (scenario, geo_level, geoid, year)
    left join quarters using (scenario, geo_level, geoid, year)
    where geo_level = 'county'
),

counties as (
    select
        *,
        whole_total - group_quarters_population as household_population,
        if(housing_units < households, households, housing_units) as housing_units_needed
    from rounded
)

select * replace ({{ replaced(figures) }} {{ bounds_around('households', 'whole_households') }})
from {{ with_sums('household_projection', 'counties', 'scenario, year', figures) }}
order by scenario, geo_level, geoid, year

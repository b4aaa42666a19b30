{% from "_macros.sql" import bounds_around %}
with groups as (select distinct age_group, age_from, age_to from exact.age_group_summary),

sums as (
    select
        scenario, geo_level, geoid, year, age_group,
        sum(list_sum(by_age[age_from + 1:coalesce(age_to, 90) + 1])) as whole_population
    from whole.area_cohorts
    cross join groups
    group by all
)

select * replace (
    whole_population as population,
    {{ bounds_around('population', 'whole_population') }}
)
from exact.age_group_summary
join sums using (scenario, geo_level, geoid, year, age_group)
order by scenario, geo_level, geoid, year, age_from, age_to, age_group

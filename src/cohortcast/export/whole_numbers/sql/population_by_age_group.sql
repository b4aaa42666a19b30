-- An area whose states have different race groups is shown for all races together.
with without_races as (
    select distinct geo_level, geoid, 'all' as one_race
    from exact.population_by_age_group
    where race = 'all' and age_from = 0
),

groups as (
    select
        scenario, geo_level, geoid, year, sex,
        coalesce(one_race, area_cohorts.race) as race,
        [
            {% for age in range(0, 91, 5) %}
            sum(list_sum(by_age[{{ age + 1 }}:{{ age + 5 }}]))::bigint,
            {% endfor %}
        ] as by_group
    from whole.area_cohorts
    left join without_races using (geo_level, geoid)
    group by all
)

select * replace (by_group[age_from // 5 + 1] as population)
from exact.population_by_age_group
join groups using (scenario, geo_level, geoid, year, sex, race)
order by scenario, geo_level, geoid, year, race, sex, age_from

{% from "_macros.sql" import bounds_around, replaced %}
with sums as (
    select
        scenario, geo_level, geoid, year,
        sum(list_sum(by_age)) as whole_population,
        sum(list_sum(by_age[:18])) as whole_under_18,
        sum(list_sum(by_age[19:65])) as whole_age_18_to_64,
        sum(list_sum(by_age[66:])) as whole_age_65_plus,
        sum(list_sum(by_age[86:])) as whole_age_85_plus
    from whole.area_cohorts
    group by all
)

select * replace (
    {{ replaced(['population', 'under_18', 'age_18_to_64', 'age_65_plus', 'age_85_plus']) }}
    {{ bounds_around('population', 'whole_population') }}
)
from exact.population_summary
join sums using (scenario, geo_level, geoid, year)
order by scenario, geo_level, geoid, year

{% from "_macros.sql" import bounds_around %}
-- Two of the models are scenarios, and must agree with the other tables.
with scenario_totals as (
    select * exclude (scenario), replace(scenario, 'baseline', 'cohort_component') as model
    from whole.totals
    where scenario in ('forecast', 'baseline')
)

select * replace (
    coalesce(whole_total, population) as population,
    {{ bounds_around('population', 'coalesce(whole_total, population)', (68, 80, 95)) }}
)
from exact.model_comparison
left join scenario_totals using (model, geo_level, geoid, year)
order by geo_level, geoid, model, year

with endings as (
    select model, geo_level, geoid, year as end_year, population, upper_95 - lower_95 as width
    from whole.model_comparison
)

select * replace (population as end_population, width as width_95)
from exact.model_summary
join endings using (model, geo_level, geoid, end_year)
order by geo_level, geoid, model

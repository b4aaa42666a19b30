with results as ({{ published(ref('int_area_results')) }}
)

select
    scenario,
    geo_level,
    geoid,
    year,
    total_fertility_rate,
    net_reproduction_rate,
    life_expectancy_male,
    life_expectancy_female,
    {{ area_key() }} as area_key
from results
order by scenario, geo_level, geoid, year

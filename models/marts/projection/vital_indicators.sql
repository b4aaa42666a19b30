with indicators as ({{ published(ref('int_area_indicators')) }}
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
    life_expectancy,
    {{ area_key() }} as area_key
from indicators
order by scenario, geo_level, geoid, year

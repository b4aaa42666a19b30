with trends as (
    {{ published(ref('int_trend_projection')) }}
),

scenarios as (
    {{ published(ref('int_area_projection')) }}
),

cohort_component as (
    select
        'cohort_component' as model,
        scenarios.geo_level,
        scenarios.geoid,
        scenarios.year,
        max(scenarios.population) filter (scenarios.scenario = 'baseline') as population,
        max(scenarios.population) filter (scenarios.scenario = 'migration_low') as lower_68,
        max(scenarios.population) filter (scenarios.scenario = 'migration_high') as upper_68,
        max(scenarios.population) filter (scenarios.scenario = 'migration_very_low') as lower_95,
        max(scenarios.population) filter (scenarios.scenario = 'migration_very_high') as upper_95
    from scenarios
    group by all
    having bool_or(scenarios.scenario = 'baseline')
),

models as (
    select * from trends
    union all by name
    select * from cohort_component
    union all by name
    select
        *,
        'forecast' as model
    from scenarios
    where scenario = 'forecast'
)

select
    model,
    geo_level,
    geoid,
    year,
    population,
    lower_68,
    upper_68,
    lower_80,
    upper_80,
    lower_95,
    upper_95,
    case model
        when 'cohort_component' then 'scenarios'
        when 'forecast' then 'calibrated'
        else 'model'
    end as band_kind,
    {{ area_key() }} as area_key
from models
order by geo_level, geoid, model, year

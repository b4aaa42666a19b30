{% set forecasts = [
    ref('int_backtest__scenarios'),
    ref('int_backtest__simple'),
    ref('int_backtest__hamilton_perry'),
    ref('int_backtest__trends'),
] %}

with forecasts as (
    {% for model in forecasts %}
        select * from {{ model }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

history as ({{ published(ref('int_area_history')) }}
),

age_groups as ({{ published(ref('int_observed_age_groups')) }}
),

races as ({{ published(ref('int_observed_races')) }}
),

sizes as (select * from {{ ref('int_area_features') }}),

observed as (
    select
        geo_level,
        geoid,
        year,
        population
    from history
    union all by name
    select
        geo_level,
        geoid,
        year,
        age_from,
        sum(population) as population
    from age_groups
    group by all
    union all by name
    select * exclude (launch_year) from races
)

select
    forecasts.method,
    launch_year,
    geo_level,
    geoid,
    forecasts.year,
    forecasts.year - launch_year as horizon,
    case
        when forecasts.age_from is not null then 'age_group'
        when forecasts.race is not null then 'race'
        else 'total'
    end as measure,
    forecasts.age_from,
    forecasts.race,
    {{ size_class('sizes.launch_population') }} as size_class,
    forecasts.population as projected,
    observed.population as actual,
    100 * (forecasts.population / nullif(observed.population, 0) - 1) as percent_error,
    observed.population between forecasts.lower_80 and forecasts.upper_80 as is_within_80,
    observed.population between forecasts.lower_95 and forecasts.upper_95 as is_within_95,
    {{ area_key() }} as area_key
from forecasts
inner join sizes using (launch_year, geo_level, geoid)
inner join observed using (geo_level, geoid, year)
where
    forecasts.age_from is not distinct from observed.age_from
    and forecasts.race is not distinct from observed.race
    and forecasts.race_scheme is not distinct from observed.race_scheme

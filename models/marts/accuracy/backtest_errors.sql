{% set forecasts = [
    ref('int_backtest__scenarios'),
    ref('int_backtest__simple'),
    ref('int_backtest__hamilton_perry'),
    ref('int_backtest__trends'),
] %}
{% set with_actuals = {
    'summary_age_group': ref('int_backtest__age_groups'),
    'households': ref('int_backtest__households'),
} %}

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
),

people as (
    select
        forecasts.* rename (population as projected),
        observed.population as actual,
        case
            when forecasts.age_from is not null then 'age_group'
            when forecasts.race is not null then 'race'
            else 'total'
        end as measure
    from forecasts
    inner join observed using (geo_level, geoid, year)
    where
        forecasts.age_from is not distinct from observed.age_from
        and forecasts.race is not distinct from observed.race
        and forecasts.race_scheme is not distinct from observed.race_scheme
),

scored as (
    select * from people
    {% for measure, model in with_actuals.items() %}
        union all by name
        select
            *,
            '{{ measure }}' as measure
        from {{ model }}
    {% endfor %}
)

select
    scored.method,
    launch_year,
    geo_level,
    geoid,
    scored.year,
    scored.year - launch_year as horizon,
    scored.measure,
    scored.age_from,
    scored.race,
    {{ size_class('sizes.launch_population') }} as size_class,
    scored.projected,
    scored.actual,
    100 * (scored.projected / nullif(scored.actual, 0) - 1) as percent_error,
    scored.actual between scored.lower_80 and scored.upper_80 as is_within_80,
    scored.actual between scored.lower_95 and scored.upper_95 as is_within_95,
    scored.age_group,
    {{ area_key() }} as area_key
from scored
inner join sizes using (launch_year, geo_level, geoid)

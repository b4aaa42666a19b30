with settings as (select * from {{ ref('int_settings') }}),

launches as (select * from {{ ref('int_state_launches') }}),

lead_scenario as (
    select * from {{ ref('int_scenarios') }}
    where is_lead
),

real_states as (select * from {{ ref('states') }}),

published as (
    select
        min(launch_year) as launch_year,
        min(end_year) as end_year,
        string_agg(state_fips, ',' order by state_fips) as states,
        bool_or(state_fips not in (select real_states.state_fips from real_states)) as is_sample
    from launches
    where is_published
)

select
    2 as format_version,
    cohortcast_version() as cohortcast_version,
    '{{ dbt_version }}' as dbt_version,
    version() as duckdb_version,
    published.is_sample,
    published.launch_year,
    published.end_year,
    lead_scenario.scenario as lead_scenario,
    published.states,
    array_to_string(settings.metros, ',') as metros,
    (
        select string_agg(distinct launches.launch_year, ',' order by launches.launch_year)
        from launches
        where launches.is_county_backtest
    ) as backtest_launches,
    settings.domestic_migration,
    settings.age_pattern
from published
cross join settings
cross join lead_scenario

{{ config(database='scratch') }}

with launches as (select * from {{ ref('int_launches') }}),

scenarios as (select * from {{ ref('int_scenarios') }}),

levels as (select * from {{ ref('int_migration_levels') }}),

controls as (select * from {{ ref('int_control_totals') }}),

migration as (
    select
        launch_year,
        geoid,
        year,
        migration,
        coalesce(sum(rate) filter (where component = 'domestic'), 0) as domestic_rate,
        coalesce(sum(rate) filter (where component = 'international'), 0) as international_rate
    from {{ ref('int_migration_drivers') }}
    group by all
),

-- The run with no scenario carries old ages up to the launch.
runs as (
    select
        launches.launch_year,
        scenarios.*
    from launches
    inner join scenarios on launches.is_published or scenarios.is_backtested
    union all by name
    select
        launch_year,
        'observed' as migration,
        0 as fertility_change,
        0 as fertility_trend,
        0 as mortality_improvement,
        0 as migration_change,
        0 as migration_sd
    from launches
),

paths as (
    select
        launch_year,
        runs.scenario,
        levels.state_fips,
        geoid,
        migration.year,
        (1 + runs.fertility_change)
        * (1 + runs.fertility_trend) ^ (migration.year - launch_year) as fertility_factor,
        (1 - runs.mortality_improvement) ^ (migration.year - launch_year) as mortality_factor_male,
        mortality_factor_male as mortality_factor_female,
        runs.migration != 'none' as has_age_pattern,
        if(
            has_age_pattern,
            migration.domestic_rate
            + runs.migration_change * abs(migration.domestic_rate + migration.international_rate),
            0
        ) as domestic_rate,
        if(has_age_pattern, migration.international_rate, 0) as international_rate,
        runs.migration_sd * levels.net_rate_sd * levels.launch_population as migrant_count
    from runs
    inner join migration using (launch_year)
    inner join levels using (launch_year, geoid)
    where migration.migration = if(runs.migration = 'none', 'average', runs.migration)
)

select
    paths.*,
    county.population as control_total,
    state.population as state_control_total
from paths
left join controls as county
    on
        (paths.launch_year, paths.geoid, paths.year) = (county.launch_year, county.geoid, county.year)
        and paths.scenario is not distinct from county.scenario
left join controls as state
    on
        (paths.launch_year, paths.state_fips, paths.year) = (state.launch_year, state.geoid, state.year)
        and paths.scenario is not distinct from state.scenario

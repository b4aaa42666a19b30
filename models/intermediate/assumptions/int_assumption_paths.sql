{{ config(database='scratch') }}

with launches as (select * from {{ ref('int_launches') }}),

scenarios as (select * from {{ ref('int_scenarios') }}),

levels as (select * from {{ ref('int_migration_levels') }}),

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

-- A state's level depends on its counties' sizes in that year, so the engine's solver meets it.
targets as (
    select
        launch_year,
        scenario,
        geoid,
        year,
        min(given_part) filter (where measure = 'net_migration' and not is_for_state) as net_count,
        min(given_part) filter (where measure = 'migration_rate' and not is_for_state) as net_rate,
        min(source) filter (where quantity = 'migration') as migration_source,
        min(source) filter (where measure = 'tfr') as fertility_source,
        string_agg(source, '; ' order by source)
        filter (where measure = 'life_expectancy') as mortality_source
    from {{ ref('int_county_targets') }}
    group by all
),

controls as (
    select * replace (coalesce(scenario, '') as scenario) from {{ ref('int_control_totals') }}
),

state_controls as (
    select * exclude (geoid) from controls
    where geoid = state_fips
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
        '' as scenario,
        'observed' as migration,
        0 as fertility_change,
        0 as fertility_trend,
        0 as mortality_improvement,
        0 as migration_change,
        0 as migration_sd
    from launches
),

ours as (
    select
        launch_year,
        runs.scenario,
        levels.state_fips,
        geoid,
        migration.year,
        runs.migration,
        (1 + runs.fertility_change)
        * (1 + runs.fertility_trend) ^ (migration.year - launch_year) as fertility_factor,
        (1 - runs.mortality_improvement) ^ (migration.year - launch_year) as mortality_factor,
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

-- A county's own level leaves its immigration alone: domestic migration makes up the rest.
select
    launch_year,
    nullif(scenario, '') as scenario,
    ours.state_fips,
    ours.geoid,
    year,
    ours.fertility_factor,
    ours.mortality_factor,
    ours.has_age_pattern,
    case
        when targets.net_rate is not null then targets.net_rate - ours.international_rate
        when targets.net_count is not null then -ours.international_rate
        else ours.domestic_rate
    end as domestic_rate,
    ours.international_rate,
    if(targets.net_rate is null, coalesce(targets.net_count, ours.migrant_count), 0)
        as migrant_count,
    targets.migration_source is not null as is_level_given,
    county.population as control_total,
    state.population as state_control_total,
    coalesce(targets.fertility_source, 'scenario') as fertility_source,
    coalesce(targets.mortality_source, 'scenario') as mortality_source,
    coalesce(targets.migration_source, ours.migration) as migration_source,
    coalesce(county.source, state.source) as control_source
from ours
left join targets using (launch_year, scenario, geoid, year)
left join controls as county using (launch_year, scenario, state_fips, geoid, year)
left join state_controls as state using (launch_year, scenario, state_fips, year)

with launches as (
    select
        launches.launch_year,
        launches.state_fips,
        {{ last_path_year('launches') }} as last_year
    from {{ ref('int_state_launches') }} as launches
    where launches.is_published
),

counties as (
    select
        launches.*,
        counties.geoid,
        unnest([counties.geoid, state_fips, 'all']) as area
    from {{ ref('int_counties') }} as counties
    inner join launches using (state_fips)
),

scenarios as (select scenario from {{ ref('int_scenarios') }}),

migration_levels as (
    select
        scenarios.scenario,
        coalesce(given.geoid, 'all') as area,
        unnest(
            generate_series(
                greatest(given.year_from, given.launch_year + 1),
                if(given.has_year_to, given.year_to, (select max(last_year) from launches))
            )
        )::integer as year,
        'migration' as quantity,
        given.measure,
        0 as launch_weight,
        given.value as given_part,
        given.priority,
        {{ row_source() }} as source
    from {{ ref('int_own_assumptions') }} as given
    inner join scenarios on coalesce(given.scenario = scenarios.scenario, true)
    where given.is_used and {{ sets_migration_level() }}
),

vital_targets as (
    select
        scenario,
        coalesce(geoid, 'all') as area,
        year,
        if(measure = 'tfr', 'total_fertility_rate', concat_ws('_', measure, lower(sex)))
            as quantity,
        measure,
        launch_weight,
        given_part,
        priority,
        source
    from {{ ref('int_target_paths') }}
    where measure in ('tfr', 'life_expectancy')
),

targets as (
    select * from migration_levels
    union all
    select * from vital_targets
)

-- A row for all areas is met by each county. One for a state is met by its counties together.
select
    counties.launch_year,
    counties.state_fips,
    counties.geoid,
    targets.* exclude (area, priority),
    area = counties.state_fips as is_for_state
from targets
inner join counties using (area)
where targets.year <= counties.last_year
qualify row_number() over (
    partition by targets.scenario, counties.geoid, targets.year, targets.quantity
    order by targets.priority desc
) = 1

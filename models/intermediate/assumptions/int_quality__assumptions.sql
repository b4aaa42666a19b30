with published as ({{ published(ref('int_assumption_paths')) }}
),

paths as (
    select * from published
    where control_source is not null
),

runs as (select * from {{ ref('int_engine_runs') }}),

targets as (select * from {{ ref('int_county_targets') }}),

indicators as (
    select * from {{ ref('int_area_indicators') }}
    unpivot (value for quantity in (columns('fertility|life_expectancy')))
),

moved as (
    select
        scenario,
        geoid,
        runs.population / greatest(runs.uncontrolled_population, 1) - 1 as change,
        format(
            '{}: the control total puts it at {:,.0f} in {}, which is {:+.0f}% from the {:,.0f} '
            || 'that it would have had.',
            paths.control_source, runs.population, year, 100 * change, runs.uncontrolled_population
        ) as cause
    from paths
    inner join runs using (launch_year, scenario, geoid, year)
    where abs(change) > {{ method_parameter('far_control_share', 0.1) }}
    qualify row_number() over (partition by scenario, geoid order by abs(change) desc, year asc) = 1
),

area_targets as (
    select distinct
        * exclude (geoid),
        if(is_for_state, 'state', 'county') as geo_level,
        if(is_for_state, state_fips, geoid) as geoid
    from targets
),

-- The user's own rates for every age, or a target for each sex, can leave nothing to move.
missed as (
    select
        scenario,
        geo_level,
        geoid,
        area_targets.launch_weight * at_launch.value + area_targets.given_part as wanted,
        format(
            '{}: {} should be {:.2f} in {}, but your other rows hold it at {:.2f}.',
            area_targets.source, quantity, wanted, area_targets.year, indicators.value
        ) as cause
    from area_targets
    inner join indicators using (launch_year, scenario, geo_level, geoid, quantity, year)
    inner join indicators as at_launch using (launch_year, scenario, geo_level, geoid, quantity)
    where at_launch.year = launch_year and abs(indicators.value - wanted) > 0.005
    qualify row_number() over (
        partition by scenario, geo_level, geoid order by area_targets.year desc, quantity asc
    ) = 1
),

findings as (
    select
        'control_far_from_path' as check_name,
        'county' as geo_level,
        *
    from moved
    union all by name
    select
        'target_not_met' as check_name,
        *
    from missed
)

select
    check_name,
    'warning' as severity,
    geo_level,
    geoid,
    scenario,
    cause
from findings

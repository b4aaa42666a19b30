with published as ({{ published(ref('int_area_history')) }}
),

history as (
    select * from published
    where year = launch_year and geo_level in ('county', 'state')
),

controls as (
    select * from {{ ref('int_control_totals') }}
    where scenario is not null and population is not null
),

leaps as (
    select
        controls.scenario,
        history.geo_level,
        geoid,
        (controls.population / greatest(history.population, 1))
        ^ (1 / (controls.year - launch_year)) - 1 as growth,
        format(
            '{}: a control total of {:,.0f} in {} means {:+.1f}% a year from the {:,.0f} of {}.',
            controls.source, controls.population, controls.year, 100 * growth,
            history.population, launch_year
        ) as cause
    from controls
    inner join history using (launch_year, geoid)
    where abs(growth) > {{ method_parameter('far_control_growth', 0.03) }}
    qualify row_number() over (
        partition by controls.scenario, geoid order by abs(growth) desc, controls.year asc
    ) = 1
)

select
    'control_far_from_launch' as check_name,
    'warning' as severity,
    geo_level,
    geoid,
    scenario,
    cause
from leaps
union all by name
select
    'migration_not_balanced' as check_name,
    'note' as severity,
    scenario,
    'The county totals of the launch year do not hold all 50 states and the District of Columbia, '
    || 'so domestic migration is not balanced against the rest of the nation.' as cause
from {{ ref('int_scenarios') }}
where
    migration = 'forecast'
    and not exists ({{ published(ref('int_national_balance')) }}
    )

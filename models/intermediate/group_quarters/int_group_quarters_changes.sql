{{ config(database='scratch') }}

with launches as (select * from {{ ref('int_state_launches') }}),

scenarios as (select scenario from {{ ref('int_scenarios') }}),

sizes as (select * from {{ ref('int_group_quarters_sizes') }}),

at_launch as (
    select * exclude (year) from sizes
    where year = launch_year
),

own as (
    select * from {{ ref('int_own_assumptions') }}
    where is_used and type is not null
),

targets as (
    select * from {{ ref('int_target_paths') }}
    where measure = 'group_quarters'
),

-- Where ages end before the launch, the engine follows the estimates up to it.
crossed as (
    select
        launch_year,
        sizes.geoid,
        years.year::integer as year,
        sizes.type,
        coalesce(sum(sizes.population) filter (where sizes.year = years.year), 0) as people
    from launches
    inner join sizes using (launch_year)
    cross join unnest(range(launches.base_year + 1, launch_year + 1)) as years (year)
    where left(sizes.geoid, 2) = launches.state_fips and sizes.year >= launches.base_year
    group by all
),

observed as (
    select
        launch_year,
        geoid,
        year,
        if(type in ('institutional', 'noninstitutional'), 'unknown', type) as type,
        sum(people) as people
    from crossed
    group by all
),

events as (
    select
        own.launch_year,
        scenarios.scenario,
        own.geoid,
        own.year_from as year,
        own.type,
        own.race,
        own.sex,
        coalesce(own.age_from, 0) as age_from,
        coalesce(own.age_to, 90) as age_to,
        own.value as people,
        own.priority,
        {{ row_source() }} as source
    from own
    inner join scenarios on coalesce(own.scenario = scenarios.scenario, true)
    where own.measure = 'event'
),

-- An event keeps its step, and the next size that is set is still met: the step fades toward it.
next_sizes as (
    select
        scenario,
        geoid,
        type,
        events.priority,
        events.year as event_year,
        events.people,
        min(targets.point_year) filter (where targets.point_year >= events.year) as point_year
    from events
    inner join targets using (scenario, geoid, type)
    group by all
),

steps as (
    select
        scenario,
        geoid,
        type,
        targets.year,
        sum(
            next_sizes.people * if(
                next_sizes.point_year is null,
                1,
                greatest(next_sizes.point_year - targets.year, 0)
                / greatest(next_sizes.point_year - next_sizes.event_year, 1)
            )
        ) as people
    from targets
    inner join next_sizes using (scenario, geoid, type)
    where targets.year >= next_sizes.event_year
    group by all
),

set_sizes as (
    select
        launch_year,
        scenario,
        geoid,
        year,
        type,
        greatest(
            targets.launch_weight * coalesce(at_launch.population, 0) + targets.given_part
            + coalesce(steps.people, 0),
            0
        ) as people,
        targets.source
    from targets
    left join at_launch using (launch_year, geoid, type)
    left join steps using (scenario, geoid, type, year)
),

changes as (
    select * from observed
    union all by name
    select * from events
    union all by name
    select * from set_sizes
)

select
    *,
    left(geoid, 2) as state_fips,
    priority is not null as is_event
from changes

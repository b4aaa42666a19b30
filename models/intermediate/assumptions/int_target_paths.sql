/*
A target is reached in a straight line from the launch, or from the value before, and then held.
Its value in a year is launch_weight x the area's value at the launch + given_part.

A total fertility rate of 1.4 for 2034, launched in 2024, has in 2026 a launch_weight of 0.8 and a
given_part of 0.28. From 1.7 at the launch, that is 1.64.
*/
{% set series = 'scenario, measure, geoid, sex, race, age_from, age_to, type' %}

with launches as (
    select
        launches.launch_year,
        {{ last_path_year('launches') }} as last_year
    from {{ ref('int_launches') }} as launches
    where launches.is_published
),

given as (
    select * from {{ ref('int_own_assumptions') }}
    where
        is_used
        and measure in (
            'tfr', 'life_expectancy', 'group_quarters', 'headship_rate', 'household_size',
            'vacancy_rate'
        )
),

scenarios as (select scenario from {{ ref('int_scenarios') }}),

-- The rows that name a scenario take the place of those for every scenario, in all years.
chosen as (
    select
        given.* replace (scenarios.scenario as scenario),
        given.scenario is not null as names_scenario
    from given
    inner join scenarios on coalesce(given.scenario = scenarios.scenario, true)
),

ranked as (
    select
        * replace (max(priority) over by_series as priority),
        priority as row_priority
    from chosen
    window by_series as (partition by {{ series }})
    qualify names_scenario = max(names_scenario) over by_series
),

points as (
    select
        launch_year,
        {{ series }},
        priority,
        years.year::integer as year,
        max_by(value, row_priority) as value,
        max_by({{ row_source() }}, row_priority) as source
    from ranked
    cross join
        unnest(
            generate_series(
                greatest(year_from, launch_year + 1),
                greatest(if(has_year_to, year_to, year_from), launch_year + 1)
            )
        ) as years (year)
    group by all
),

stretches as (
    select
        *,
        lag(year, 1, launch_year) over by_year as start_year,
        lag(value, 1, 0) over by_year as start_value,
        if(lead(year) over by_year is null, last_year, least(year, last_year)) as final_year
    from points
    inner join launches using (launch_year)
    window by_year as (partition by {{ series }} order by year)
),

years as (
    select
        stretches.* replace (steps.year::integer as year),
        stretches.year as point_year,
        least((steps.year - stretches.start_year) / (stretches.year - stretches.start_year), 1)
            as progress
    from stretches
    cross join
        unnest(generate_series(stretches.start_year + 1, stretches.final_year)) as steps (year)
)

select
    launch_year,
    {{ series }},
    year,
    if(start_year = launch_year, 1 - progress, 0) as launch_weight,
    start_value * (1 - progress) + value * progress as given_part,
    point_year,
    priority,
    source
from years

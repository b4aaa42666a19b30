{% set prior = method_parameter('prior_births_or_deaths') %}
{% set latest_prior = method_parameter('prior_latest_births_or_deaths') %}

with years as (select * from {{ ref('int_expected_births_deaths') }}),

excluded as (
    select year from {{ ref('excluded_years') }}
    where measure = 'mortality'
),

observed as (
    select
        launch_year,
        state_fips,
        geoid,
        year,
        'births' as component,
        births as actual,
        expected_births as expected,
        false as is_excluded
    from years
    union all
    select
        launch_year,
        state_fips,
        geoid,
        year,
        'deaths',
        deaths,
        expected_deaths,
        year in (select excluded.year from excluded)
    from years
),

-- Excluded years count only where there are no others.
recent as (
    select
        *,
        row_number() over (
            partition by launch_year, geoid, component order by is_excluded asc, year desc
        ) as recency
    from observed
    qualify
        is_excluded = bool_and(is_excluded) over (partition by launch_year, geoid, component)
        and recency <= {{ method_parameter('vital_level_years', 5) }}
),

counties as (
    select
        launch_year,
        state_fips,
        geoid,
        component,
        sum(actual) as actual,
        sum(expected) as expected,
        max_by(actual, year) as latest_actual,
        max_by(expected, year) as latest_expected,
        bool_or(is_excluded) as is_from_excluded_years
    from recent
    group by all
),

-- The latest year counts for as much as its count can bear, first in the state, then the county.
states as (
    select
        launch_year,
        state_fips,
        component,
        sum(actual) / sum(expected) as five_year_ratio,
        (sum(latest_actual) + {{ latest_prior }} * five_year_ratio)
        / (sum(latest_expected) + {{ latest_prior }}) as latest_ratio
    from counties
    group by launch_year, state_fips, component
),

five_year_levels as (
    select
        counties.*,
        states.latest_ratio * (counties.actual + {{ prior }})
        / (counties.expected * states.five_year_ratio + {{ prior }}) as five_year_level
    from counties
    inner join states using (launch_year, state_fips, component)
)

select
    launch_year,
    geoid,
    component,
    (latest_actual + {{ latest_prior }} * five_year_level)
    / (latest_expected + {{ latest_prior }}) as level,
    is_from_excluded_years
from five_year_levels

{{ config(database='scratch') }}

with anchors as (select * from {{ ref('int_county_anchors') }}),

vital as (select * rename (year as flow_year) from {{ ref('int_expected_births_deaths') }}),

history as (select * rename (year as flow_year) from {{ ref('int_migration_history') }}),

years as (
    select
        launch_year,
        geoid,
        year,
        unnest(range(previous_year + 1, year + 1)) as flow_year
    from anchors
),

-- Each period has its own level of mortality, so that a pandemic is not read as people leaving.
periods as (
    select
        launch_year,
        geoid,
        years.year,
        list(vital.births order by flow_year) as births,
        list(greatest(history.international_rate * history.exposure, 0) order by flow_year)
            as immigrants,
        (coalesce(sum(vital.deaths), 0) + 1)
        / (coalesce(sum(vital.expected_deaths), 0) + 1) as mortality_level
    from years
    left join vital using (launch_year, geoid, flow_year)
    left join history using (launch_year, geoid, flow_year)
    group by all
)

select
    anchors.*,
    periods.births,
    periods.immigrants,
    periods.mortality_level,
    {{ method_parameter('prior_cohort') }} as prior_cohort,
    {{ method_parameter('state_pattern_weight', 0.35) }} as state_pattern_weight,
    {{ method_parameter('state_pattern_people', 100000) }} as state_pattern_people
from anchors
left join periods using (launch_year, geoid, year)

{#
The features that the forecast's migration is a weighted sum of: a row for each county and feature.

`history` has each launch, county and full year, with its rates on the starting population.
`counties` has each launch and county, with launch_population, older_share, student_share
and irs_rate.
#}
{% macro migration_features(history, counties) -%}
{%- set limit = method_parameter('largest_lasting_rate') -%}
select * from (

with first_years as (
    select launch_year, geoid, min(year) as first_year
    from {{ history }}
    group by all
),

-- A new county has its state's past, or a few unusual years would be its long run.
years as (
    select launch_year, geoid, recency, domestic_rate, international_rate, group_quarters_rate
    from {{ history }}
    union all
    select launch_year, geoid, launch_year - year + 1, domestic_rate, international_rate, 0
    from first_years
    inner join {{ ref('int_state_migration_history') }} on state_fips = left(geoid, 2)
    where year < first_year
),

-- A prison or a dormitory fills once, and a boom does not last.
lasting as (
    select
        *,
        least(greatest(domestic_rate - group_quarters_rate, -{{ limit }}), {{ limit }})
            as household_rate
    from years
    where recency <= {{ method_parameter('long_run_years', 20) }}
),

means as (
    select
        launch_year,
        geoid,
        sum(household_rate) / (count(*) + {{ method_parameter('prior_years') }}) as long_run,
        avg(household_rate)
        filter (where recency <= {{ method_parameter('recent_years', 2) }}) as recent,
        avg(international_rate) as international_long_run,
        min_by(international_rate, recency) - international_long_run as international_surge
    from lasting
    group by launch_year, geoid
),

sized as (
    select
        *,
        greatest(launch_population, 1) as people,
        {{ method_parameter('prior_long_run_people') }} as long_run_prior,
        {{ method_parameter('prior_recent_people') }} as recent_prior,
        {{ method_parameter('gateway_people') }} as gateway_people,
        greatest(
            older_share - sum(older_share * people) over state / sum(people) over state,
            -{{ method_parameter('largest_youth_gap') }}
        ) as age_gap
    from {{ counties }}
    inner join means using (launch_year, geoid)
    window state as (partition by launch_year, left(geoid, 2))
),

-- Size, age and students count against the state's own, so they move people within it and add nobody.
features as (
    select
        launch_year,
        geoid,
        long_run * people / (people + long_run_prior) as domestic_long_run,
        coalesce(irs_rate, recent) * people / (people + recent_prior) as domestic_recent,
        ln(people) - sum(ln(people) * people) over state / sum(people) over state as relative_size,
        age_gap - sum(age_gap * people) over state / sum(people) over state as relative_age,
        student_share - sum(student_share * people) over state / sum(people) over state
            as relative_students,
        international_long_run * gateway_people / (people + gateway_people) as onward_migration,
        international_long_run,
        international_surge
    from sized
    window state as (partition by launch_year, left(geoid, 2))
)

select * from features
unpivot (value for feature in (columns(* exclude (launch_year, geoid))))

) as county_features
{%- endmacro %}


{# A feature's part of the migration rate in a year: value x coefficient x fade ^ years ahead. #}
{% macro driver_rate(year) -%}
    features.value * coefficients.coefficient * coefficients.fade ^ ({{ year }} - launch_year)
{%- endmacro %}

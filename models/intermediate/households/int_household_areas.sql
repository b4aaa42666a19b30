{{ config(database='scratch') }}

with counts as (
    select * from {{ ref('int_household_counts') }}
    where subject = 'households'
),

members as (select * from {{ ref('int_area_counties') }}),

count_years as (
    select list(distinct year) as years
    from {{ ref('int_housing_counts') }}
    where subject = 'households'
),

-- A backtest is needed only in the Julys on either side of a later count.
launches as (
    select
        launches.launch_year,
        list_filter(
            generate_series(launches.launch_year, launches.end_year),
            lambda year: launches.is_published
            or year in count_years.years
            or year + 1 in count_years.years
        )::integer[] as years
    from {{ ref('int_launches') }} as launches
    cross join count_years
    where launches.is_published or launches.is_county_backtest
)

-- A part of an area is never shown as the whole.
select
    launches.launch_year,
    members.geo_level,
    members.geoid,
    launches.years
from launches
cross join members
left join counts
    on launches.launch_year = counts.launch_year and members.county_geoid = counts.geoid
group by all
having count(counts.geoid) = count(*)

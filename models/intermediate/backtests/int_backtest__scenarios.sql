{{ config(database='scratch') }}

with launches as (
    select * from {{ ref('int_launches') }}
    where is_county_backtest
),

totals as (
    select * from {{ ref('int_area_projection') }}
    semi join launches using (launch_year)
    where year > launch_year
),

age_groups as (
    select * from {{ ref('int_area_age_groups') }}
    semi join launches using (launch_year)
    where
        year > launch_year
        and year in (
            select anchors.year from {{ ref('int_age_anchors') }} as anchors
            where anchors.is_scored
        )
),

races as (
    select distinct
        launch_year,
        geoid as county_geoid,
        race_scheme
    from {{ ref('int_county_races') }}
),

members as (select * from {{ ref('int_area_counties') }}),

schemes as (
    select
        races.launch_year,
        members.geo_level,
        members.geoid,
        min(races.race_scheme) as race_scheme
    from members
    inner join races using (county_geoid)
    group by all
),

by_age as (
    select
        launch_year,
        scenario,
        geo_level,
        geoid,
        year,
        least(groups.number * 5, 85)::integer as age_from,
        sum(by_group[groups.number + 1]) as population
    from age_groups
    cross join range(19) as groups (number)
    group by all
),

by_race as (
    select
        launch_year,
        scenario,
        geo_level,
        geoid,
        year,
        race,
        race_scheme,
        sum(list_sum(by_group)) as population
    from age_groups
    inner join schemes using (launch_year, geo_level, geoid)
    where race != 'all'
    group by all
),

measures as (
    select * exclude (is_extrapolated, half_width_80, half_width_95, error_years) from totals
    union all by name
    select * from by_age
    union all by name
    select * from by_race
)

select * rename (scenario as method)
from measures

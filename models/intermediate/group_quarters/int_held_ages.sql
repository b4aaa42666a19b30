{{ config(database='scratch') }}

with ages as (select * from {{ ref('int_single_ages') }}),

bases as (
    select * from {{ ref('int_county_anchors') }}
    where is_base
),

by_type as (
    select
        * exclude (by_age),
        unnest(range(91))::integer as age,
        unnest(by_age) as people
    from {{ ref('int_held_people') }}
),

residents as (
    select
        launch_year,
        geoid,
        sex,
        age,
        sum(people) filter (where is_held) as held,
        sum(people) filter (where type != 'off_campus') as group_quarters
    from by_type
    where people > 0
    group by all
)

select
    ages.*,
    coalesce(residents.held, 0) as held,
    greatest(ages.population - coalesce(residents.held, 0), 0) as moving,
    coalesce(residents.group_quarters, 0) as group_quarters
from ages
semi join bases using (launch_year, geoid, year)
left join residents using (launch_year, geoid, sex, age)

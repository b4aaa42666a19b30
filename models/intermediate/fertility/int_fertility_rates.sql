{{ config(database='scratch') }}

with schedules as (select * from {{ ref('int_fertility_schedules') }}),

county_levels as (
    select * from {{ ref('int_vital_levels') }}
    where component = 'births'
),

race_levels as (
    select * from {{ ref('int_child_races') }}
    where race = mother_race
)

select
    launch_year,
    geoid,
    race,
    schedules.age,
    schedules.fertility_rate * county_levels.level * race_levels.fertility_level as fertility_rate
from schedules
inner join county_levels using (launch_year, geoid)
inner join race_levels using (launch_year, geoid, race)

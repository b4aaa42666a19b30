{{ config(database='scratch') }}

with schedules as (select * from {{ ref('int_fertility_schedules') }}),

levels as (
    select * from {{ ref('int_vital_levels') }}
    where component = 'births'
)

select
    launch_year,
    geoid,
    schedules.race,
    schedules.age,
    schedules.fertility_rate * levels.level as fertility_rate
from schedules
inner join levels using (launch_year, geoid)

{{ config(database='scratch') }}

with races as (select * from {{ ref('int_county_races') }}),

choices as (select * from {{ ref('int_life_table_choices') }}),

survival as (select * from {{ ref('int_life_table_survival') }}),

levels as (
    select * from {{ ref('int_vital_levels') }}
    where component = 'deaths'
)

select
    launch_year,
    geoid,
    race,
    choices.sex,
    survival.age,
    greatest(1 - levels.level * (1 - survival.survival_rate), 0) as survival_rate,
    greatest(1 - levels.level * (1 - survival.birth_survival_rate), 0) as birth_survival_rate
from races
inner join choices using (launch_year, geoid, race)
inner join levels using (launch_year, geoid)
inner join survival using (life_table_id)

{{ config(database='scratch') }}

with base as (
    select
        *,
        population + 1e-9 as weight
    from {{ ref('int_base_population') }}
),

choices as (select * from {{ ref('int_life_table_choices') }}),

survival as (select * from {{ ref('int_life_table_survival') }}),

-- Recorded births are set against those of the women who give birth in the projection.
schedules as (
    select
        launch_year,
        geoid,
        race,
        'Female' as sex,
        age,
        schedules.fertility_rate * women.household_women / women.women as fertility_rate
    from {{ ref('int_fertility_schedules') }} as schedules
    inner join {{ ref('int_base_women') }} as women using (launch_year, geoid, race, age)
)

select
    launch_year,
    geoid,
    sex,
    age,
    weighted_avg(survival.survival_rate, base.weight) as survival_rate,
    weighted_avg(survival.birth_survival_rate, base.weight) as birth_survival_rate,
    weighted_avg(coalesce(schedules.fertility_rate, 0), base.weight) as fertility_rate
from base
inner join choices using (launch_year, geoid, race, sex)
inner join survival using (life_table_id, age)
left join schedules using (launch_year, geoid, race, sex, age)
group by all

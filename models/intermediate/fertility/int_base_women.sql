{{ config(database='scratch') }}

with base as (select * from {{ ref('int_base_population') }}),

ages as (select * from {{ ref('int_held_ages') }})

-- The trace of a woman gives a race mix to an age at which there is none.
select
    launch_year,
    left(geoid, 2) as state_fips,
    geoid,
    base.race,
    age,
    base.population + 1e-9 as women,
    women * (ages.moving + 1e-9) / (ages.population + 1e-9) as household_women
from base
inner join ages using (launch_year, geoid, sex, age)
where sex = 'Female' and age between 15 and 49

{{ config(database='scratch') }}

with base as (select * from {{ ref('int_base_population') }})

-- The trace of a woman gives a race mix to an age at which there is none.
select
    launch_year,
    left(geoid, 2) as state_fips,
    geoid,
    race,
    age,
    population + 1e-9 as women,
    women as household_women
from base
where sex = 'Female' and age between 15 and 49

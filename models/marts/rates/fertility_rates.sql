with rates as ({{ shown_rates(ref('int_fertility_rates')) }}
),

women as (
    select * from {{ ref('int_held_ages') }}
    where sex = 'Female'
)

select
    launch_year,
    geoid,
    age,
    rates.race,
    rates.fertility_rate * coalesce(women.moving / nullif(women.population, 0), 1)
        as fertility_rate,
    rates.fertility_rate as unheld_fertility_rate,
    {{ county_key() }} as area_key
from rates
inner join women using (launch_year, geoid, age)

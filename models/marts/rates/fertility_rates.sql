with rates as ({{ shown_rates(ref('int_fertility_rates')) }}
)

select
    launch_year,
    geoid,
    age,
    race,
    fertility_rate,
    {{ county_key() }} as area_key
from rates

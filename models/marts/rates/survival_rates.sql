with rates as ({{ shown_rates(ref('int_survival_rates')) }}
)

select
    launch_year,
    geoid,
    age,
    sex,
    race,
    survival_rate,
    birth_survival_rate,
    {{ county_key() }} as area_key
from rates

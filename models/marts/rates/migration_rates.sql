with rates as ({{ shown_rates(ref('int_migration_rates')) }}
)

select
    launch_year,
    geoid,
    age,
    sex,
    race,
    migration_rate,
    {{ county_key() }} as area_key
from rates

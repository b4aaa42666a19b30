with levels as ({{ shown_rates(ref('int_migration_levels')) }}
)

select
    launch_year,
    geoid,
    domestic_rate,
    international_rate,
    net_rate_sd,
    domestic_source,
    irs_in_rate,
    irs_out_rate,
    {{ county_key() }} as area_key
from levels
order by geoid

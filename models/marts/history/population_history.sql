with history as ({{ published(ref('int_area_history')) }}
)

select
    geo_level,
    geoid,
    year,
    population,
    births,
    deaths,
    domestic_migration,
    international_migration,
    residual,
    closure,
    {{ area_key() }} as area_key
from history
order by geo_level, geoid, year

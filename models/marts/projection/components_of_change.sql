with results as ({{ published(ref('int_area_results')) }}
)

select
    scenario,
    geo_level,
    geoid,
    year,
    births,
    deaths,
    domestic_migration,
    international_migration,
    adjustment,
    {{ area_key() }} as area_key
from results
where year > launch_year
order by scenario, geo_level, geoid, year

select
    file_name,
    scenario,
    if(cast(area_code as integer) < 100, 'state', 'county') as geo_level,
    lpad(cast(cast(area_code as integer) as varchar), if(geo_level = 'state', 2, 5), '0') as geoid,
    cast(year as integer) as year,
    cast(population as double) as population,
    cast(births as double) as births,
    cast(deaths as double) as deaths,
    cast(domestic_migration as double) as domestic_migration,
    cast(international_migration as double) as international_migration,
    cast(adjustment as double) as adjustment
from {{ source('publishing', 'earlier_warehouses') }}

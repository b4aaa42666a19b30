select
    file_name,
    row_number,
    {{ padded('place_fips', 7) }} as place_geoid,
    {{ padded('county_fips', 5) }} as county_geoid,
    cast(year as integer) as year,
    cast(units as double) as units,
    cast(occupancy as double) as occupancy,
    cast(household_size as double) as household_size
from {{ source('own', 'planned_housing') }}

{{ config(database='scratch') }}

select
    file_name,
    row_number,
    cast(vintage as integer) as vintage,
    lpad(county_fips, 5, '0') as geoid,
    geojson
from {{ source('boundaries', 'counties') }}

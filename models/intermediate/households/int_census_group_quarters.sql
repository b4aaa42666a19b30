{{ config(database='scratch') }}

with counts as (select * from {{ ref('int_housing_counts') }})

select
    geoid,
    year as census_year,
    item as type,
    count as population,
    file_name
from counts
where subject = 'group_quarters' and is_todays_county

{{ config(database='scratch') }}

with counts as (
    select
        file_name,
        row_number,
        {{ area_geoid('geoid') }} as geoid,
        cast(date as date) as observed_on,
        item,
        cast(age_from as integer) as age_from,
        cast(age_to as integer) as age_to,
        cast(count as double) as count
    from {{ source('census', 'housing') }}
)

{{ without_duplicates(
    'counts', ['geoid', 'observed_on', 'item', 'age_from', 'age_to'], ['count']
) }}

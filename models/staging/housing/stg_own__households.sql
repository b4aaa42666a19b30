{{ config(database='scratch') }}

with counts as (
    select
        file_name,
        row_number,
        {{ padded('county_fips', 5) }} as geoid,
        cast(date as date) as observed_on,
        cast(households as double) as households,
        cast(housing_units as double) as housing_units
    from {{ source('own', 'households') }}
),

checked as (
    select * from counts
    where {{ stop_if({
        'households > housing_units': 'there are more households than housing units',
    }) }}
)

{{ without_duplicates('checked', ['geoid', 'observed_on'], ['households', 'housing_units']) }}

with landed as (
    select * from {{ source('own', 'events') }}
    where {{ stop_if({
        'cast(age_from as integer) > cast(age_to as integer)': 'age_from is above age_to',
    }) }}
),

typed as (
    select
        file_name,
        row_number,
        name,
        {{ label('scenario') }} as scenario,
        {{ padded('county_fips', 5) }} as geoid,
        cast(year as integer) as year,
        {{ own_sex() }} as sex,
        nullif({{ own_race() }}, 'all') as race,
        cast(age_from as integer) as age_from,
        cast(age_to as integer) as age_to,
        {{ group_quarters_type() }} as type,
        cast(people as double) as people
    from landed
)

{{ with_repeats_named(
    'typed', ['name', 'scenario', 'geoid', 'year', 'sex', 'race', 'age_from', 'age_to', 'type'],
    'people'
) }}

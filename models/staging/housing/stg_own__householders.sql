{{ config(database='scratch') }}

with counts as (
    select
        file_name,
        row_number,
        {{ padded('county_fips', 5) }} as geoid,
        cast(date as date) as observed_on,
        cast(age_from as integer) as age_from,
        cast(age_to as integer) as age_to,
        cast(households as double) as households
    from {{ source('own', 'householders') }}
),

-- "Under 25" is 15 to 24: the census has no younger householder.
adults as (
    select * replace (greatest(age_from, 15) as age_from) from counts
    where if(
        {{ stop_if({'age_to < 15 and households > 0': 'a householder is 15 or older'}) }},
        coalesce(age_to, 15) >= 15,
        false
    )
),

distinct_counts as (
    {{ without_duplicates(
        'adults', ['geoid', 'observed_on', 'age_from', 'age_to'], ['households'], ['row_number']
    ) }}
),

bands as (
    select
        *,
        lag(age_to + 1, 1, 15) over by_age as expected_from,
        lead(age_from) over by_age is null as is_last
    from distinct_counts
    window by_age as (partition by geoid, observed_on order by age_from, age_to)
)

select * exclude (row_number, expected_from, is_last) from bands
where {{ stop_if({
    'age_from is distinct from expected_from':
        'the age bands of a county must run from 15 with no gap or overlap',
    'is_last and age_to is not null': 'leave age_to empty in the last age band of a county',
    'age_from > 90': 'the top age is 90 and over, so no band can start above it',
}) }}

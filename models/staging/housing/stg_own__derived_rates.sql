with typed as (
    select
        file_name,
        row_number,
        {{ label('measure') }} as measure,
        {{ label('scenario') }} as scenario,
        {{ area_geoid('geoid') }} as geoid,
        cast(year as integer) as year,
        {{ own_sex() }} as sex,
        nullif({{ own_race() }}, 'all') as race,
        cast(age_from as integer) as age_from,
        cast(age_to as integer) as age_to,
        cast(rate as double) as rate
    from {{ source('own', 'derived_rates') }}
),

-- A band may lie within another, and then wins. Two that cross leave an age with two rates.
compared as (
    select
        *,
        list([age_from, coalesce(age_to, 999), rate]) over scope as bands
    from typed
    window scope as (partition by measure, scenario, geoid, year, sex, race)
),

clashes as (
    select
        *,
        coalesce(age_to, 999) as last_age,
        len(list_filter(
            bands, lambda band: band[1] < age_from and band[2] between age_from and last_age - 1
        )) > 0 as crosses_another,
        len(list_filter(
            bands, lambda band: band[1] = age_from and band[2] = last_age and band[3] <> rate
        )) > 0 as has_another_rate
    from compared
)

select * exclude (bands, last_age, crosses_another, has_another_rate) from clashes
where {{ stop_if({
    "measure = ''": 'the measure needs a name',
    'age_from > age_to': 'age_from is above age_to',
    'age_from > 90': 'the top age is 90 and over, so no band can start above it',
    'rate < 0': 'a rate cannot be negative',
    'crosses_another': 'its ages overlap those of another row for the same measure and people',
    'has_another_rate': 'another row gives a different rate for the same measure, people and year',
}) }}

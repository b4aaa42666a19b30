with ages as (
    select
        file_name,
        row_number,
        {{ area_geoid('geoid') }} as geoid,
        cast(year as integer) as year,
        {{ own_sex() }} as sex,
        {{ own_race() }} as race,
        cast(age as integer) as age,
        cast(qx as double) as qx,
        cast(ex as double) as ex
    from {{ source('own', 'life_tables') }}
),

checked as (
    select * replace (coalesce(qx, 1) as qx) from ages
    qualify {{ stop_if({
        'ages.qx is null and age < max(age) over (partition by geoid, year, sex, race)':
            'qx is empty, which it may be only at the last, open age',
        'age > 1 + lag(age, 1, -1) over (partition by geoid, year, sex, race order by age)':
            'the age before this one is missing. A life table needs every single age from 0',
        'qx = 1 and age < max(age) over (partition by geoid, year, sex, race)':
            'qx is 1, which only the last age of a life table may have',
    }) }}
)

{{ distinct_life_tables('checked') }}

with from_deaths as (
    select
        'own deaths' as source,
        0 as precedence,
        file_name,
        geoid,
        year,
        known_in_year,
        sex,
        race,
        unnest(range(age_from, age_to + 1))::integer as age,
        (age_from + age_to) / 2 as middle_age,
        1 - exp(-death_rate) as qx,
        false as is_open
    from {{ ref('int_own_death_rates') }}
),

given as ({{ given_life_tables() }}
),

combined as (
    select * from from_deaths
    union all by name
    select
        *,
        age::double as middle_age,
        year as known_in_year
    from given
)

select
    dense_rank() over (order by precedence, geoid, year, race, sex)::integer as life_table_id,
    *
from combined

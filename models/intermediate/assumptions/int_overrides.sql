with assumptions as (
    select * from {{ ref('int_own_assumptions') }}
    where
        is_used
        and measure in (
            'fertility_rate', 'survival_rate', 'migration_rate', 'net_migration', 'event'
        )
        and type is null
        and not {{ sets_migration_level() }}
),

engine_rows as (select * from {{ ref('int_engine_rows') }}),

base as (select * from {{ ref('int_base_population') }}),

ages as (select * from {{ ref('int_held_ages') }}),

matched as (
    select
        assumptions.* exclude (geoid, race, sex),
        engine_rows.state_fips,
        engine_rows.geoid,
        engine_rows.race,
        engine_rows.sex,
        engine_rows.engine_row,
        unnest(
            range(coalesce(assumptions.age_from, 0), least(assumptions.age_to, 90) + 1)
        )::integer as age
    from assumptions
    inner join engine_rows using (launch_year)
    where
        starts_with(engine_rows.geoid, coalesce(assumptions.geoid, ''))
        and engine_rows.race = coalesce(assumptions.race, engine_rows.race)
        and engine_rows.sex = coalesce(assumptions.sex, engine_rows.sex)
),

-- Only an event tells the held from the rest.
sized as (
    select
        matched.*,
        base.population * if(matched.measure = 'event', ages.held, 0)
        / (ages.population + 1e-9) as held_people,
        greatest(base.population - held_people, 0) + 1e-9 as others
    from matched
    inner join base using (launch_year, geoid, race, sex, age)
    inner join ages using (launch_year, geoid, sex, age)
),

-- A count is shared among its cohorts by size; with no ages given, also by how mobile each age is.
-- The held give what the others cannot.
weighted as (
    select
        *,
        others
        * if(age_from is null and age_to is null, {{ standard_age_profile('age') }}, 1) as weight,
        sum(held_people) over by_row as all_held,
        least(greatest(-value - sum(others) over by_row, 0), all_held) as from_held
    from sized
    window by_row as (partition by priority)
)

select
    launch_year,
    state_fips,
    geoid,
    scenario,
    year_from,
    if(has_year_to, year_to, null) as year_to,
    measure,
    engine_row,
    race,
    sex,
    age,
    if(
        measure in ('net_migration', 'event'),
        (value + from_held) * weight / sum(weight) over (partition by priority)
        - from_held * held_people / greatest(all_held, 1e-9),
        value
    ) as value,
    priority,
    {{ row_source() }} as source
from weighted

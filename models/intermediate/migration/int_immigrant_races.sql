{% set state_weight = method_parameter('immigrant_state_weight', 0.5) %}

with base as (select * from {{ ref('int_base_population') }}),

national as (select * from {{ ref('national_immigration') }}),

-- The trace of a person gives an empty county a mix too.
people as (
    select
        launch_year,
        left(geoid, 2) as state_fips,
        geoid,
        race,
        sum(population) + 1e-9 as population
    from base
    group by launch_year, geoid, race
),

shares as (
    select
        *,
        population / sum(population) over (partition by launch_year, geoid) as county_share,
        sum(population) over (partition by launch_year, state_fips, race)
        / sum(population) over (partition by launch_year, state_fips) as state_share
    from people
),

-- Immigrants join their own, in the county or elsewhere in its state, at the nation's rate a head.
weighted as (
    select
        shares.*,
        ((1 - {{ state_weight }}) * shares.county_share + {{ state_weight }} * shares.state_share)
        * coalesce(national.immigrants_per_1000_people, everyone.immigrants_per_1000_people)
            as weight
    from shares
    left join national using (race)
    inner join national as everyone on everyone.race = 'all'
)

select
    launch_year,
    geoid,
    race,
    weight / sum(weight) over (partition by launch_year, geoid) as share
from weighted

with launches as (select * from {{ ref('int_state_launches') }}),

counties as (select * from {{ ref('int_counties') }}),

national as (select * from {{ ref('national_fertility') }}),

retired as (
    select distinct old_geoid as geoid from {{ ref('county_changes') }}
    where kind = 'retired' and old_geoid not in (select counties.geoid from counties)
),

-- Retired counties, such as Connecticut's, can still stand for their state.
births as (
    select
        births.* replace (if(retired.geoid is null, births.geoid, left(births.geoid, 2)) as geoid),
        retired.geoid is not null as is_retired_county
    from {{ ref('stg_nchs__births') }} as births
    left join retired on births.geoid = retired.geoid
    where
        births.women > 0
        and births.age_from in (select national.age_from from national)
        and (
            length(births.geoid) = 2
            or retired.geoid is not null
            or births.geoid in (select counties.geoid from counties)
        )
),

recent as (
    select
        launches.launch_year,
        births.*
    from launches
    inner join births on launches.state_fips = left(births.geoid, 2)
    where births.year_to between launches.launch_year - 9 and launches.launch_year
    qualify
        births.year_to
        >= max(births.year_to) over (partition by launches.launch_year, births.geoid) - 2
),

-- A state's own rows come before those of its retired counties.
chosen as (
    select * from recent
    qualify is_retired_county = bool_and(is_retired_county) over (partition by launch_year, geoid)
),

-- Where a file has only races, their sum stands for all races.
pooled as (
    select * from chosen
    union all
    select * replace ('all' as race) from chosen
    qualify not bool_or(race = 'all') over (partition by launch_year, geoid, age_from)
)

select
    launch_year,
    geoid,
    race,
    age_from,
    sum(births) as births,
    sum(women) as women,
    list(distinct file_name order by file_name) as file_names
from pooled
group by all

with races as (select * from {{ ref('int_county_races') }}),

launches as (select * from {{ ref('int_state_launches') }}),

shown as (select county_geoid from {{ ref('int_area_counties') }})

select
    (
        row_number() over (order by launch_year asc, geoid asc, races.race asc, sexes.sex desc) - 1
    )::integer as engine_row,
    launch_year,
    state_fips,
    geoid,
    races.race,
    sexes.sex,
    races.race_scheme,
    launches.base_year,
    launches.end_year,
    launches.is_published,
    geoid in (select shown.county_geoid from shown) as is_shown
from races
inner join launches using (launch_year, state_fips)
cross join (values ('Male'), ('Female')) as sexes (sex)

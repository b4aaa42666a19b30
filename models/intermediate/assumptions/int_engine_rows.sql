with races as (select * from {{ ref('int_county_races') }}),

launches as (select * from {{ ref('int_state_launches') }}),

settings as (select * from {{ ref('int_settings') }}),

levels as (select * from {{ ref('int_migration_levels') }}),

immigrants as (select * from {{ ref('int_immigrant_races') }}),

shown as (select county_geoid from {{ ref('int_area_counties') }})

select
    (
        row_number() over (order by launch_year asc, geoid asc, race asc, sexes.sex desc) - 1
    )::integer as engine_row,
    launch_year,
    state_fips,
    geoid,
    race,
    sexes.sex,
    races.race_scheme,
    launches.base_year,
    launches.end_year,
    launches.is_published,
    geoid in (select shown.county_geoid from shown) as is_shown,
    levels.domestic_rate,
    levels.international_rate,
    settings.age_pattern = 'residual' as has_own_pattern,
    if(settings.age_pattern = 'pro_rata', 0, immigrants.share) as immigrant_share
from races
inner join launches using (launch_year, state_fips)
inner join levels using (launch_year, state_fips, geoid)
left join immigrants using (launch_year, geoid, race)
cross join settings
cross join (values ('Male'), ('Female')) as sexes (sex)

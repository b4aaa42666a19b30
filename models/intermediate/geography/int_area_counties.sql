with settings as (select * from {{ ref('int_settings') }}),

counties as (select * from {{ ref('int_counties') }}),

metro_counties as (select * from {{ ref('int_metro_counties') }}),

region_counties as (select * from {{ ref('int_region_counties') }}),

states as (
    select * from {{ ref('int_state_launches') }}
    where is_published
),

named_metro_counties as (
    select
        metro_counties.geoid,
        if(
            counties.geoid is null,
            format(
                '{} puts county {} in metro area {}, but the newest county totals have no such '
                || 'county.',
                metro_counties.file_name, metro_counties.geoid, metro_counties.metro_geoid
            ),
            null
        ) as problem
    from metro_counties
    inner join settings on metro_counties.metro_geoid in settings.metros
    left join counties using (geoid)
),

shown as (
    select counties.geoid
    from counties
    inner join states using (state_fips)
    where states.is_named
    union
    select geoid from named_metro_counties
    where {{ stop_on('problem') }}
),

members as (
    select
        'county' as geo_level,
        geoid,
        geoid as county_geoid
    from counties
    union all
    select
        'state',
        state_fips,
        geoid
    from counties
    union all
    select
        'metro',
        metro_geoid,
        geoid
    from metro_counties
    union all
    select distinct
        'region',
        geoid,
        county_geoid
    from region_counties
)

-- A part of an area is never shown as the whole.
select members.*
from members
left join shown on members.county_geoid = shown.geoid
qualify bool_and(shown.geoid is not null) over (partition by members.geo_level, members.geoid)

with members as (select * from {{ ref('int_area_counties') }}),

counties as (select * from {{ ref('int_counties') }}),

metros as (
    select distinct
        metro_geoid,
        metro_name,
        metro_kind
    from {{ ref('int_metro_counties') }}
),

regions as (
    select distinct
        geoid,
        name
    from {{ ref('int_region_counties') }}
)

select
    members.geo_level,
    members.geoid,
    case members.geo_level
        when 'county' then min(counties.county_name)
        when 'state' then min(counties.state_name)
        when 'metro' then min(metros.metro_name)
        when 'region' then min(regions.name)
    end as name,
    if(members.geo_level in ('state', 'county'), min(counties.state_fips), null) as state_fips,
    if(members.geo_level in ('state', 'county'), min(counties.state_name), null) as state_name,
    min(metros.metro_kind) as metro_kind,
    count(*)::integer as county_count
from members
inner join counties on members.county_geoid = counties.geoid
left join metros on members.geo_level = 'metro' and members.geoid = metros.metro_geoid
left join regions on members.geo_level = 'region' and members.geoid = regions.geoid
group by members.geo_level, members.geoid

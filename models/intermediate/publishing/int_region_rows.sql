with members as (select * from {{ ref('int_region_counties') }}),

counties as (select * from {{ ref('int_counties') }}),

areas as (select * from {{ ref('int_areas') }}),

states as (select * from {{ ref('states') }}),

described as (
    select
        members.*,
        coalesce(
            counties.county_name || ', ' || counties.state_name,
            concat('county ', members.county_geoid, ' in ' || states.state_name)
        ) as county,
        areas.geoid is not null as is_built,
        row_number() over (
            partition by members.geoid, members.county_geoid
            order by members.file_name, members.row_number
        ) > 1 as is_repeat
    from members
    left join counties on members.county_geoid = counties.geoid
    left join states on left(members.county_geoid, 2) = states.state_fips
    left join areas on areas.geo_level = 'county' and members.county_geoid = areas.geoid
),

left_out as (
    select
        geoid,
        list(distinct county order by county) as missing,
        format(
            'the region "{}" is left out, since this build lacks {}{}',
            min(name),
            array_to_string(missing[:3], '; '),
            if(len(missing) > 3, format(' and {} more of its counties', len(missing) - 3), '')
        ) as why
    from described
    where not is_built
    group by geoid
)

select
    described.file_name,
    described.row_number,
    geoid,
    format(
        'The region "{}" includes {}',
        described.name, string_agg(described.county, ' and ' order by described.county)
    ) as understood,
    case
        when left_out.why is not null then 'not_applied'
        when bool_and(described.is_repeat) then 'replaced'
        else 'applied'
    end as status,
    if(status = 'replaced', 'an earlier row says the same', left_out.why) as why
from described
left join left_out using (geoid)
group by described.file_name, described.row_number, geoid, described.name, left_out.why

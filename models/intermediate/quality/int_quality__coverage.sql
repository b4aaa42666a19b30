with readiness as (select * from {{ ref('int_state_readiness') }}),

published as (
    select * from {{ ref('int_state_launches') }}
    where is_published
),

metro_counties as (select * from {{ ref('int_metro_counties') }}),

areas as (select * from {{ ref('int_areas') }}),

recodes as (select * from {{ ref('int_county_recodes') }}),

changes as (select * from {{ ref('county_changes') }}),

codes as (
    select
        geoid,
        file_name
    from {{ ref('stg_census__county_totals') }}
    union
    select
        source_geoid,
        file_name
    from {{ ref('int_age_series') }}
    union
    select
        geoid,
        file_name
    from {{ ref('stg_irs__inflows') }}
    union
    select
        geoid,
        file_name
    from {{ ref('stg_irs__outflows') }}
    union
    select
        geoid,
        file_name
    from {{ ref('int_life_tables') }}
    where length(geoid) = 5
    union
    select
        geoid,
        file_name
    from {{ ref('stg_nchs__births') }}
    -- A retired county's births stand for its state's.
    where
        length(geoid) = 5
        and geoid not in (
            select changes.old_geoid from changes
            where changes.kind = 'retired'
        )
),

unknown_codes as (
    select
        if(changes.kind = 'retired', 'retired_county_code', 'unknown_county_code') as check_name,
        if(changes.kind = 'retired', 'note', 'warning') as severity,
        'county' as geo_level,
        codes.geoid,
        format(
            'County {} is not among today''s counties, so its rows in {} are not used. {}.',
            codes.geoid,
            string_agg(codes.file_name, ', ' order by codes.file_name),
            if(
                changes.kind = 'retired',
                changes.note,
                'If its boundaries changed, add it to seeds/county_changes.csv'
            )
        ) as cause
    from codes
    anti join recodes on codes.geoid = recodes.source_geoid
    left join changes on codes.geoid = changes.old_geoid and changes.kind = 'retired'
    where left(codes.geoid, 2) in (select published.state_fips from published)
    group by codes.geoid, changes.kind, changes.note
),

left_out as (
    select
        if(is_published, 'state_left_out', 'backtest_left_out') as check_name,
        'note' as severity,
        'state' as geo_level,
        state_fips as geoid,
        format(
            '{} has no {}: {}.',
            state_name,
            if(is_published, 'projection', 'backtest from ' || launch_year),
            lack
        ) as cause
    from readiness
    where
        lack is not null
        and (is_published or state_fips in (select published.state_fips from published))
),

partial_metros as (
    select
        'metro_not_covered' as check_name,
        'note' as severity,
        'metro' as geo_level,
        metro_counties.metro_geoid as geoid,
        format(
            '{} is not shown, because this build lacks its counties in {}. Build it with '
            || '--metro {}.',
            min(metro_counties.metro_name),
            string_agg(
                distinct metro_counties.state_name, ' and ' order by metro_counties.state_name
            )
            filter (where areas.geoid is null),
            metro_counties.metro_geoid
        ) as cause
    from metro_counties
    left join areas on areas.geo_level = 'county' and metro_counties.geoid = areas.geoid
    group by metro_counties.metro_geoid
    having count(areas.geoid) between 1 and count(*) - 1
),

findings as (
    select * from unknown_codes
    union all
    select * from left_out
    union all
    select * from partial_metros
)

select
    *,
    null::varchar as scenario
from findings

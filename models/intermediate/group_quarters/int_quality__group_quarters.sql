with launches as ({{ published(ref('int_state_launches')) }}
),

counties as (select * from {{ ref('int_counties') }}),

sizes as (
    {{ published(ref('int_group_quarters_sizes')) }}
    and year = launch_year
),

by_county as (
    select
        state_fips,
        geoid,
        min(sizes.census_year) as census_year,
        coalesce(sum(sizes.population), 0) as total,
        coalesce(
            sum(sizes.population)
            filter (where sizes.type in ('unknown', 'institutional', 'noninstitutional')),
            0
        ) as untyped
    from counties
    semi join launches using (state_fips)
    left join sizes using (geoid)
    group by all
),

findings as (
    select
        'no_group_quarters_types' as check_name,
        'state' as geo_level,
        state_fips as geoid,
        format(
            'No file gives the types of group quarters in {} of its {} counties. Their {:,.0f} '
            || 'residents have the type unknown, and ages judged from each county''s own.',
            count(*) filter (where untyped = total and total > 0),
            count(*),
            coalesce(sum(total) filter (where untyped = total), 0)
        ) as cause
    from by_county
    group by state_fips
    having bool_or(untyped = total and total > 0)
    union all
    select
        'no_group_quarters',
        'state',
        state_fips,
        'No file counts anyone in group quarters, so everyone is projected as in a household.'
    from by_county
    group by state_fips
    having sum(total) = 0
    union all
    select
        'new_group_quarters',
        'county',
        geoid,
        format(
            'Its group quarters have grown to {:,.0f}, far more than were counted in {}. '
            || '{:,.0f} of them have the type unknown.',
            total, census_year, untyped
        )
    from by_county
    where untyped > 0 and untyped < total
)

select
    *,
    'note' as severity,
    null::varchar as scenario
from findings

with launches as ({{ published(ref('int_state_launches')) }}
),

counties as (select * from {{ ref('int_counties') }}),

sizes as (
    select * from {{ ref('int_group_quarters_sizes') }}
    where year = launch_year
),

overdrawn as (
    select changes.*
    from {{ ref('int_group_quarters_changes') }} as changes
    inner join {{ ref('int_engine_runs') }} as runs using (launch_year, scenario, geoid, year)
    where changes.people < 0 and runs.floored_cohorts > 0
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
    inner join launches using (state_fips)
    left join sizes using (launch_year, geoid)
    group by all
),

notes as (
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
    'note' as severity
from notes
union all by name
select
    'group_quarters_overdrawn' as check_name,
    'warning' as severity,
    'county' as geo_level,
    geoid,
    scenario,
    string_agg(
        format(
            '{}: it takes {:,.0f} people from {} group quarters in {}, which is more than are '
            || 'there. Those who are there leave, and households are left as they are.',
            source, -people, type, year
        ),
        ' ' order by year, priority
    ) as cause
from overdrawn
group by geoid, scenario

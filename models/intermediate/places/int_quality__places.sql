with launches as (
    select * from {{ ref('int_state_launches') }}
    where is_published
),

figures as (
    select * from {{ ref('int_place_figures') }}
    semi join launches
        on
            left(place_geoid, 2) = launches.state_fips
            and observed_on <= make_date(launches.launch_year, 7, 1)
),

places as (
    select * from {{ ref('places') }}
),

tiers as (
    select * from {{ ref('place_tiers') }}
    where band is not null
),

own_ages as (
    select * from {{ ref('stg_own__place_ages') }}
),

used_ages as (
    select * from {{ ref('int_place_own_ages') }}
),

planned_parts as (
    select
        *,
        round(abs(planned_population - share * county_population)) as gap
    from {{ ref('int_housing_unit_shares') }}
    where has_plan
),

misfits as (
    select
        county_geoid,
        place_geoid,
        scenario,
        min(year) as first_year,
        arg_max(planned_population, (gap, year)) as planned,
        arg_max(share * county_population, (gap, year)) as given,
        arg_max(year, (gap, year)) as worst_year
    from planned_parts
    where gap >= 1
    group by all
),

findings as (
    select
        'no_places' as check_name,
        launches.state_fips,
        'No file gives recent July populations for the cities and towns of ' || launches.state_name
        || ', so none is projected. Add the Census Bureau''s sub-est files to a data folder.'
            as cause
    from launches
    anti join places on launches.state_fips = places.state_fips and places.tier is not null
    union all
    select
        'place_estimates_behind' as check_name,
        places.state_fips,
        count(*) || ' places have no estimate for ' || launches.launch_year
        || ', so they start from their last share of the county, the oldest from '
        || min(places.last_year) || '.' as cause
    from places
    inner join launches using (state_fips)
    where places.status = 'projected' and places.last_year < launches.launch_year
    group by places.state_fips, launches.launch_year
    union all
    select
        'place_no_longer_reported' as check_name,
        places.state_fips,
        'The newest place file leaves out ' || string_agg(places.name, ', ' order by places.name)
        || '. Each is taken to be dissolved or merged, and is not projected. If one still exists,'
        || ' add its estimates to a data folder.' as cause
    from places
    where
        places.status = 'no_longer_reported'
        and places.population >= (select min(tiers.smallest_population) from tiers)
    group by places.state_fips
    union all
    select
        'place_in_unknown_county' as check_name,
        left(place_geoid, 2) as state_fips,
        min(file_name) || ' puts ' || string_agg(distinct name, ', ' order by name) || ' in county '
        || county_geoid || ', which is not in the county files, so they are not projected.' as cause
    from figures
    where not is_known_county
    group by state_fips, county_geoid
    union all
    select
        'place_without_july' as check_name,
        left(place_geoid, 2) as state_fips,
        min(file_name) || ' has no July figure for ' || min(name) || ' (' || place_geoid
        || '), so it is not projected.' as cause
    from figures
    group by place_geoid
    having not bool_or(month(observed_on) = 7)
    union all
    select
        'place_partly_outside' as check_name,
        state_fips,
        name || ' (' || place_geoid || ') reaches into counties that are not in this build.'
        || ' Its parts inside are in place_county_projection, but it has no total.' as cause
    from places
    where status = 'partly_outside'
    union all
    select
        'place_ages_unused' as check_name,
        left(place_geoid, 2) as state_fips,
        min(file_name) || ' gives ages for place ' || place_geoid
        || ', but they are not used: it is not projected, or they are empty or after the launch.'
            as cause
    from own_ages
    anti join used_ages using (place_geoid)
    group by place_geoid
)

select
    check_name,
    if(check_name = 'place_partly_outside', 'note', 'warning') as severity,
    'state' as geo_level,
    state_fips as geoid,
    null::varchar as scenario,
    cause
from findings
union all
select
    if(planned > given, 'plan_exceeds_county', 'plan_short_of_county'),
    'warning',
    'county',
    misfits.county_geoid,
    misfits.scenario,
    format(
        'The planned housing of {} does not fit county {} from {} in scenario {}. It comes to '
        || '{:,.0f} people there in {}, and share method housing_unit gives the {:,.0f} that the '
        || 'county''s other places leave. To move the county, add an event or a control total.',
        places.name, misfits.county_geoid, misfits.first_year, misfits.scenario, misfits.planned,
        misfits.worst_year, misfits.given
    )
from misfits
inner join places using (place_geoid)

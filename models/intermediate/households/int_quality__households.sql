with launches as (
    select * from {{ ref('int_state_launches') }}
    where is_published
),

counts as (
    select * from {{ ref('int_household_counts') }}
    semi join launches using (launch_year)
    where subject = 'households'
),

counties as (
    select
        counties.geoid,
        counties.county_name,
        launches.*,
        counts.* exclude (launch_year, geoid)
    from {{ ref('int_counties') }} as counties
    inner join launches using (state_fips)
    left join counts using (geoid)
    where counties.geoid in (select shown.county_geoid from {{ ref('int_area_counties') }} as shown)
),

by_state as (
    select
        state_fips,
        state_name,
        launch_year // 10 * 10 as last_census,
        count(*) as county_count,
        list(county_name order by geoid) filter (where area is null) as uncounted,
        min(file_name) filter (where area = state_fips) as state_file,
        min(year) filter (where year < last_census) as old_year,
        min(file_name) filter (where vacancy_rate is null and count > 0) as file_without_units
    from counties
    group by state_fips, state_name, last_census
),

state_findings as (
    select
        state_fips,
        if(len(uncounted) = county_count, concat(
            state_name, ' has no households, since no file counts them. Get its 2020 ',
            'redistricting zip with cohortcast fetch, or table H1 for all counties from ',
            'data.census.gov.'
        ), null) as no_households,
        if(len(uncounted) < county_count, concat(
            'No file counts the households of ', len(uncounted), ' counties of ', state_name, ' (',
            array_to_string(uncounted[:3], ', '), if(len(uncounted) > 3, ' and others', ''),
            '), so they and the areas that hold them have no households.'
        ), null) as households_incomplete,
        state_file || ' has households for ' || state_name || ', but not for its counties of today.'
        || ' They share the state''s headship and vacancy rates.' as households_from_state,
        'Households in ' || state_name || ' are scaled to a count of ' || old_year
        || '. Add those of the ' || last_census || ' census.' as household_count_old,
        file_without_units || ' gives no housing units for some counties of ' || state_name
        || '. Their housing_units_needed is empty unless you set a vacancy_rate.'
            as no_housing_units
    from by_state
),

state_rows as (
    unpivot state_findings
    on no_households, households_incomplete, households_from_state, household_count_old,
    no_housing_units
    into name check_name value cause
),

unused_rows as (
    select
        left(geoid, 2) as state_fips,
        'housing_county_unknown' as check_name,
        file_name || ' has rows for ' || string_agg(distinct geoid, ', ' order by geoid)
        || ', which are not counties of today, so they are not used.' as cause
    from {{ ref('int_housing_counts') }}
    where
        not is_todays_county
        and (length(geoid) = 5 or subject = 'group_quarters')
        and left(geoid, 2) in (select launches.state_fips from launches)
        and geoid not in (select changes.old_geoid from {{ ref('county_changes') }} as changes)
    group by state_fips, file_name
    union all
    select
        left(geoid, 2) as state_fips,
        'housing_count_ahead' as check_name,
        file_name || ' has counts for ' || string_agg(distinct year::text, ', ' order by year::text)
        || ', after the newest county estimates, so they are not used. To set a future figure, give'
        || ' household_size, vacancy_rate or group_quarters in a table of assumptions.' as cause
    from {{ ref('int_housing_counts') }}
    where is_ahead and left(geoid, 2) in (select launches.state_fips from launches)
    group by state_fips, file_name
),

odd_levels as (
    select distinct
        geoid,
        'headship_implausible' as check_name,
        format(
            '{} gives {} {:,.0f} households, which is {:.1f} times what its people would have at '
            || 'national headship rates. Check the count.',
            counts.file_name, counties.county_name, counts.count, rates.level
        ) as cause
    from counts
    inner join {{ ref('int_headship_rates') }} as rates using (launch_year, geoid)
    inner join counties using (geoid)
    where rates.level not between 0.6 and 1.6
),

large_rates as (
    select
        'derived_rate_above_one' as check_name,
        format(
            '{} gives {} as up to {:g} for each person. If that is a percentage or a rate per '
            || '1,000, divide it.',
            min(file_name), measure, max(rate)
        ) as cause
    from {{ ref('int_derived_rates') }}
    where status = 'applied' and rate > 1
    group by measure
),

findings as (
    select
        * rename (state_fips as geoid),
        'state' as geo_level
    from state_rows
    union all by name
    select
        * rename (state_fips as geoid),
        'state' as geo_level
    from unused_rows
    union all by name
    select
        *,
        'county' as geo_level
    from odd_levels
    union all by name
    select * from large_rates
)

select
    check_name,
    if(check_name in ('no_households', 'no_housing_units'), 'note', 'warning') as severity,
    geo_level,
    geoid,
    null::varchar as scenario,
    cause
from findings

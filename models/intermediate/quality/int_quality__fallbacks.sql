{% set years_in_a_full_mean = method_parameter('migration_mean_years', 5) %}
{% set least_years_of_long_run = 9 %}

with settings as (select * from {{ ref('int_settings') }}),

published as (
    select * from {{ ref('int_state_launches') }}
    where is_published
),

anchors as (select * from {{ ref('int_age_anchors') }}),

coverage as (select * from {{ ref('int_age_coverage') }}),

races as (select * from {{ ref('int_county_races') }}),

life_tables as (
    select
        *,
        left(choices.geoid, 2) as state_fips
    from {{ ref('int_life_table_choices') }} as choices
    inner join {{ ref('int_life_tables') }} using (life_table_id)
),

vital_levels as (
    select
        *,
        left(geoid, 2) as state_fips
    from {{ ref('int_vital_levels') }}
),

levels as (select * from {{ ref('int_migration_levels') }}),

assumptions as (select * from {{ ref('int_own_assumptions') }}),

records as (
    select
        launch_year,
        state_fips,
        counties.year as county_start,
        min(states.year) as state_start
    from {{ ref('int_migration_history') }} as counties
    semi join published using (launch_year, state_fips)
    inner join {{ ref('int_state_migration_history') }} as states using (state_fips)
    where counties.is_first_year
    group by all
),

by_state as (
    select
        state_fips,
        'ages_end_before_launch' as check_name,
        'note' as severity,
        format(
            'Ages end in {}. They were aged on to {} while held to the published county totals.',
            base_year,
            launch_year
        ) as cause
    from published
    where base_year < launch_year
    union all
    select distinct
        state_fips,
        'no_race_detail',
        'note',
        format(
            'No file gives race for every county in {}, so all races are projected together.',
            base_year
        )
    from published
    inner join races using (launch_year, state_fips)
    where races.race = 'all'
    union all
    select
        state_fips,
        'standard_age_profile',
        'warning',
        'Ages are known for one year only, so migration under 30 is judged from that year''s '
        || 'ages, and at older ages follows a standard profile. Retirement counties will be wrong.'
    from published
    inner join anchors using (launch_year, state_fips)
    where anchors.is_base and anchors.previous_year is null
    union all
    select
        state_fips,
        'partial_ages_not_used',
        'warning',
        format(
            '{} gives ages for {} in only some counties, and a state starts from one year: {}.',
            coverage.file_name,
            coverage.year,
            base_year
        )
    from published
    inner join coverage using (state_fips)
    where coverage.year between published.base_year + 1 and published.launch_year
    union all
    select distinct
        state_fips,
        'pandemic_life_table',
        'note',
        'Only a life table of the pandemic years was found. It sets the age pattern of deaths, '
        || 'not their level.'
    from published
    inner join life_tables using (launch_year, state_fips)
    where life_tables.is_excluded_year
    union all
    select distinct
        state_fips,
        'pandemic_deaths',
        'warning',
        'Deaths are known for the pandemic years only, so mortality starts too high.'
    from published
    inner join vital_levels using (launch_year, state_fips)
    where vital_levels.is_from_excluded_years
    union all
    select
        state_fips,
        'short_migration_history',
        'note',
        format(
            'Migration is the mean of {} years, not five, for lack of earlier components.',
            min(levels.years_averaged)
        )
    from published
    inner join levels using (launch_year, state_fips)
    where levels.years_averaged < {{ years_in_a_full_mean }}
    group by state_fips
    union all
    select
        state_fips,
        'long_run_from_state',
        'note',
        format(
            'Some counties'' components start in {}. Before that the forecast gives them their '
            || 'state''s migration.',
            max(records.county_start)
        )
    from records
    where records.county_start > records.state_start
    group by state_fips
    union all
    select distinct
        state_fips,
        'short_long_run',
        'warning',
        format(
            'Components start in {}, so the forecast takes those few years'' migration for the '
            || 'long run. Add the co-est*-alldata files of earlier decades.',
            records.state_start
        )
    from records
    where records.launch_year - records.state_start < {{ least_years_of_long_run }}
)

select
    check_name,
    severity,
    'state' as geo_level,
    state_fips as geoid,
    null::varchar as scenario,
    cause
from by_state
union all
select
    'no_irs_flows',
    'warning',
    'county',
    levels.geoid,
    null,
    'The IRS totals of this county are suppressed or absent, so its domestic migration comes '
    || 'from the Census.'
from levels
semi join published using (launch_year, state_fips)
inner join settings on levels.domestic_source != settings.domestic_migration
union all
-- A row with years across is named once.
select distinct
    'assumption_not_used',
    'warning',
    if(length(geoid) = 5, 'county', 'state'),
    geoid,
    scenario,
    format(
        '{}, row {}: the {} {} and is not used.',
        file_name,
        row_number,
        replace(measure, '_', ' '),
        unused_because
    )
from assumptions
where not is_used

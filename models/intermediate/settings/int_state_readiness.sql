with launches as (select * from {{ ref('int_launch_candidates') }}),

selection as (select * from {{ ref('stg_landing__selection') }}),

states as (select * from {{ ref('states') }}),

counties as (select * from {{ ref('int_counties') }}),

totals as (select * from {{ ref('int_county_totals') }}),

coverage as (select * from {{ ref('int_age_coverage') }}),

first_life_table as (select min(known_in_year) as year from {{ ref('int_life_tables') }}),

county_inputs as (
    select
        launches.launch_year,
        counties.state_fips,
        counties.state_name,
        coalesce(bool_or(totals.year = launches.launch_year), false) as has_total,
        coalesce(bool_or(totals.year > totals.decade and totals.births is not null), false)
            as has_flows
    from launches
    cross join counties
    left join totals
        on
            counties.geoid = totals.geoid
            and totals.year between launches.launch_year - 4 and launches.launch_year
    group by launches.launch_year, counties.state_fips, counties.state_name, counties.geoid
),

state_inputs as (
    select
        launch_year,
        state_fips,
        min(state_name) as state_name,
        bool_and(has_total) as has_totals,
        bool_and(has_flows) as has_flows
    from county_inputs
    group by all
),

ages as (
    select
        launches.launch_year,
        coverage.state_fips,
        max(coverage.year) filter (where coverage.is_complete) as base_year,
        max_by(coverage, coverage.year)
        filter (where coverage.is_complete or coverage.has_census_file) as newest
    from launches
    inner join coverage on coverage.year between launches.launch_year - 9 and launches.launch_year
    group by all
)

select
    launches.*,
    selection.*,
    coalesce(state_inputs.state_name, states.state_name, selection.state_fips) as state_name,
    ages.base_year,
    case
        when not coalesce(state_inputs.has_totals, false)
            then
                format(
                    'no file gives the July {} total of each of its counties (co-est*-alldata)',
                    launches.launch_year
                )
        when not state_inputs.has_flows
            then
                format(
                    'no file gives a full year of births, deaths and migration up to {} '
                    || '(co-est*-alldata)',
                    launches.launch_year
                )
    end as totals_lack,
    case
        when not ages.newest.is_complete
            then
                format(
                    '{} has no ages for {} in county {}',
                    ages.newest.file_name,
                    ages.newest.year,
                    ages.newest.missing_counties[1:5].array_to_string (', ')
                )
        when ages.base_year is null
            then
                format(
                    'its age files are missing: it needs county ages for a year from {} to {} '
                    || '(cc-est*-alldata-{}.csv, cc-est*-syasex or SEER)',
                    launches.launch_year - 9,
                    launches.launch_year,
                    selection.state_fips
                )
    end as ages_lack,
    case
        when launches.launch_year < coalesce(first_life_table.year, 9999)
            then
                format(
                    'there is no life table for {} or earlier (NCHS, SSA, SEER or your own)',
                    launches.launch_year
                )
    end as life_table_lack,
    nullif(concat_ws('; and ', totals_lack, ages_lack, life_table_lack), '') as lack,
    coalesce(not ages.newest.is_complete, false) as has_partial_file
from launches
cross join selection
cross join first_life_table
left join states using (state_fips)
left join state_inputs using (launch_year, state_fips)
left join ages using (launch_year, state_fips)

with launches as (select * from {{ ref('int_state_launches') }}),

coverage as (
    select * from {{ ref('int_age_coverage') }}
    where is_complete
),

years_with_totals as (
    select distinct
        launch_year,
        state_fips,
        year
    from {{ ref('int_county_history') }}
),

scoring_years as (
    select distinct unnest(range(launch_year + 5, end_year + 1, 5)) as year
    from launches
    where is_county_backtest
),

observed as (
    select
        launches.launch_year,
        launches.state_fips,
        coverage.year,
        coverage.year = launches.base_year as is_base,
        -- The first year of each decade is the one nearest to a census.
        is_base or (
            coverage.year >= launches.base_year - {{ method_parameter('age_pattern_years', 15) }}
            and coverage.year = min(coverage.year) over decade
        ) as is_anchor,
        launches.is_published
        and (is_base or coverage.year in (select scoring_years.year from scoring_years))
            as is_scored
    from launches
    inner join coverage using (state_fips)
    semi join years_with_totals using (launch_year, state_fips, year)
    where coverage.year <= launches.base_year
    window decade as (partition by launches.launch_year, launches.state_fips, coverage.year // 10)
)

select
    *,
    if(is_anchor, lag(year) over anchors, null) as previous_year
from observed
where is_anchor or is_scored
window anchors as (partition by launch_year, state_fips, is_anchor order by year)

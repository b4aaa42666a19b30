{% set mean_years = method_parameter('migration_mean_years', 5) %}
{% set deviation_years = method_parameter('migration_deviation_years', 10) %}

with settings as (select * from {{ ref('int_settings') }}),

history as (select * from {{ ref('int_migration_history') }}),

launch_totals as (
    select * from {{ ref('int_county_history') }}
    where year = launch_year
),

irs as (
    select * from {{ ref('int_irs_rates') }}
    where not is_excluded_year and in_rate is not null
),

census_levels as (
    select
        launch_year,
        geoid,
        avg(domestic_rate) filter (where recency <= {{ mean_years }}) as census_domestic_rate,
        avg(international_rate) filter (where recency <= {{ mean_years }}) as international_rate,
        stddev_samp(domestic_rate + international_rate)
        filter (where recency <= {{ deviation_years }}) as net_rate_sd,
        count(*) filter (where recency <= {{ mean_years }})::integer as years_averaged
    from history
    group by all
),

irs_levels as (
    select
        launch_totals.launch_year,
        launch_totals.geoid,
        list_avg(max_by(irs.in_rate, irs.year, 5)) as irs_in_rate,
        list_avg(max_by(irs.out_rate, irs.year, 5)) as irs_out_rate
    from launch_totals
    inner join irs using (geoid)
    where irs.year between launch_totals.launch_year - 9 and launch_totals.launch_year
    group by all
)

select
    launch_totals.state_fips,
    census_levels.* replace (coalesce(census_levels.net_rate_sd, 0) as net_rate_sd),
    launch_totals.population as launch_population,
    irs_levels.irs_in_rate,
    irs_levels.irs_out_rate,
    if(irs_levels.irs_in_rate is null, 'census', settings.domestic_migration) as domestic_source,
    if(
        domestic_source = 'irs',
        irs_levels.irs_in_rate - irs_levels.irs_out_rate,
        census_levels.census_domestic_rate
    ) as domestic_rate
from census_levels
inner join launch_totals using (launch_year, geoid)
left join irs_levels using (launch_year, geoid)
cross join settings

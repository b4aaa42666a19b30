with errors as (
    select * from {{ ref('backtest_errors') }}
    where percent_error is not null
),

-- Methods are compared on the same areas: one that lacked its inputs for some is left out.
-- The last 1% allows for a fit that failed here and there.
comparable as (
    select
        method,
        measure,
        geo_level,
        launch_year,
        horizon
    from errors
    group by method, measure, geo_level, launch_year, horizon
    qualify
        count(*)
        >= 0.99 * max(count(*)) over (partition by measure, geo_level, launch_year, horizon)
)

select
    method,
    measure,
    geo_level,
    launch_year,
    horizon,
    coalesce(size_class, 'all') as size_class,
    coalesce(race, 'all') as race,
    median(abs(percent_error)) as median_absolute_percent_error,
    avg(abs(percent_error)) as mean_absolute_percent_error,
    avg(percent_error) as bias,
    avg(is_within_80::integer) as coverage_80,
    avg(is_within_95::integer) as coverage_95,
    count(*)::integer as count,
    coalesce(age_group, 'all') as age_group
from errors
semi join comparable using (method, measure, geo_level, launch_year, horizon)
group by
    method, measure, geo_level, launch_year, horizon, errors.race, errors.age_group,
    rollup (errors.size_class)
order by all

-- Places go by tier where other areas go by size, and their methods are ways to trend a share.
with scores as (
    select * exclude (race, bias, mean_absolute_percent_error) from backtest_accuracy
    where measure in ('total', 'age_group', 'households')
    union all by name
    select
        columns('^(method|measure|geo_level|launch_year|horizon|size_class)$'),
        weighted_avg(coverage_80, count) as coverage_80
    from backtest_accuracy
    where measure = 'summary_age_group' and method = getvariable('lead_scenario')
    group by all
    union all by name
    select
        share_method as method,
        error_kind as measure,
        'place' as geo_level,
        launch_year,
        horizon,
        tier as size_class,
        median_absolute_percent_error,
        coverage_80,
        coverage_95,
        place_count as count
    from place_backtest_accuracy
)

select
    geo_level,
    size_class,
    measure,
    method,
    launch_year,
    horizon,
    round(median_absolute_percent_error / 100, 6) as median_error,
    round(coverage_80, 4) as coverage_80,
    round(coverage_95, 4) as coverage_95,
    count
from scores
order by all

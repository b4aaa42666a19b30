select
    geo_level as "Level",
    case measure
        when 'total' then 'population'
        when 'summary_age_group' then 'ages ' || age_group
        else measure
    end as "Measure",
    launch_year as "Started from",
    horizon as "Years ahead",
    method as "Method",
    count as "Areas",
    median_absolute_percent_error / 100 as "Median error",
    mean_absolute_percent_error / 100 as "Mean error",
    bias / 100 as "Bias",
    coverage_80 as "Inside the 80% range",
    coverage_95 as "Inside the 95% range"
from backtest_accuracy
where
    measure in ('total', 'households', 'summary_age_group')
    and size_class = 'all' and race = 'all'
    and (horizon = 1 or horizon % 5 = 0 or measure = 'households')
order by
    geo_level, measure desc, age_group, launch_year, horizon, median_absolute_percent_error, method

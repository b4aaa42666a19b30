select
    geo_level as "Level",
    launch_year as "Started from",
    horizon as "Years ahead",
    method as "Method",
    count as "Areas",
    median_absolute_percent_error / 100 as "Median error",
    mean_absolute_percent_error / 100 as "Mean error",
    bias / 100 as "Bias",
    coverage_80 as "Inside the 80% range",
    coverage_95 as "Inside the 95% range",
    if(measure = 'total', null, coalesce('ages ' || nullif(age_group, 'all'), measure)) as "Part"
from backtest_accuracy
where
    measure in ($measures)
    and size_class = 'all' and race = 'all'
    and (horizon = 1 or horizon % 5 = 0 or measure = 'households')
order by geo_level, measure, age_group, launch_year, horizon, median_absolute_percent_error, method

with results as (select * from {{ ref('int_area_results') }}),

features as (select * from {{ ref('int_area_features') }}),

fits as (
    select
        * rename (geo_level as interval_level),
        'forecast' as scenario
    from {{ ref('forecast_intervals') }}
),

scaled as (
    select
        results.*,
        results.year - launch_year + features.launch_error_years as error_years,
        results.year - launch_year > fits.longest_horizon as is_extrapolated,
        (results.year > launch_year)::integer * exp(
            fits.log_years * ln(error_years)
            + fits.log_population * features.log_population
            + fits.log_smallness * features.log_smallness
            + fits.log_volatility * features.log_volatility
        ) as error_scale,
        exp(fits.intercept_80) * error_scale as half_width_80,
        exp(fits.intercept_95) * error_scale as half_width_95
    from results
    inner join features using (launch_year, geo_level, geoid)
    left join fits using (scenario, interval_level)
)

-- An area has its own width: county errors move together only in part, so bounds cannot be added.
select
    launch_year,
    scenario,
    geo_level,
    geoid,
    year,
    population,
    {{ bounds('population', 'half_width_80', 80) }},
    {{ bounds('population', 'half_width_95', 95) }},
    is_extrapolated,
    half_width_80,
    half_width_95,
    error_years
from scaled

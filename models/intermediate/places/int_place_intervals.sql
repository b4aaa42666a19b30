{{ config(database='scratch') }}

with shares as (
    select * from {{ ref('int_place_shares') }}
    where share_method = 'damped'
),

counties as (
    select * from {{ ref('int_area_projection') }}
    where geo_level = 'county' and scenario = 'forecast'
),

places as (select * from {{ ref('int_places') }}),

trends as (select * from {{ ref('int_place_trends') }}),

fits as (select * from {{ ref('place_intervals') }}),

-- Summed in the order of place_projection, or a bound of no width would miss its last digit.
forecasts as (
    select
        launch_year,
        shares.place_geoid,
        year,
        {%- for bound in ['lower_80', 'upper_80', 'lower_95', 'upper_95'] %}
            sum(counties.{{ bound }} order by counties.geoid) as county_{{ bound }},
        {%- endfor %}
        sum(shares.share * counties.population order by counties.geoid) as population,
        min(shares.share) > 0.9999 as fills_its_counties
    from shares
    inner join counties using (launch_year, year)
    where shares.county_geoid = counties.geoid
    group by all
),

-- Error builds from the last census, since the launch figure is an estimate too.
-- Past the backtest's last year it is taken to grow in a straight line.
scaled as (
    select
        forecasts.*,
        fits.intercept_80,
        fits.intercept_95,
        forecasts.year - launch_year as horizon,
        horizon + greatest(launch_year % 10, fits.years_since_census) as years,
        least(years, fits.longest_horizon + fits.years_since_census) as tested_years,
        sign(horizon) * tested_years ** fits.log_years * years / tested_years
        * trends.pace ** fits.log_pace as error_scale,
        horizon > fits.longest_horizon as is_extrapolated
    from forecasts
    inner join places using (launch_year, place_geoid)
    inner join trends using (launch_year, place_geoid)
    inner join fits using (tier)
)

-- A place's bound never passes its counties', and a city that is a county has the county's.
select
    launch_year,
    'forecast' as scenario,
    'damped' as share_method,
    place_geoid,
    year,
    {%- for level in [80, 95] %}
        if(
            fills_its_counties,
            least(population, county_lower_{{ level }}),
            population / exp(exp(intercept_{{ level }}) * error_scale)
        ) as lower_{{ level }},
        if(
            fills_its_counties,
            county_upper_{{ level }},
            least(
                population * exp(exp(intercept_{{ level }}) * error_scale),
                county_upper_{{ level }}
            )
        ) as upper_{{ level }},
    {%- endfor %}
    is_extrapolated
from scaled

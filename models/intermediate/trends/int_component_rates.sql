{%- set components = [
    'births', 'deaths', 'international_migration', 'domestic_migration', 'residual'
] %}
{%- set base_years = method_parameter('extrapolation_years', 10) %}
{%- set fewest_years = 3 %}

with history as (
    select * from {{ ref('int_area_history') }}
),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published or is_county_backtest
),

full_years as (
    select *
    from history
    semi join launches using (launch_year)
    where population > 0 and {{ components | join(' + ') }} is not null
    qualify
        row_number() over (partition by launch_year, geo_level, geoid order by year desc)
        <= {{ base_years }}
)

select
    launch_year,
    geo_level,
    geoid,
    {%- for component in components %}
        avg({{ component }} / population order by year) as {{ component }}_rate,
        stddev_samp({{ component }} / population order by year) as {{ component }}_sd,
    {%- endfor %}
    count(*) as year_count
from full_years
group by launch_year, geo_level, geoid
having count(*) >= {{ fewest_years }}

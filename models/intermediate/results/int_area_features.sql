{% set small_area = method_parameter('small_area_people', 3000) %}
{% set least_volatility = method_parameter('least_volatility', 0.002) %}
{% set unknown = method_parameter('unknown_volatility', 0.01) %}

with history as (select * from {{ ref('int_area_history') }}),

areas as (select * from {{ ref('int_areas') }}),

growth as (
    select
        *,
        ln(greatest(population, 1))
        - ln(greatest(lag(population, 1, population) over by_year, 1)) as log_growth,
        lag(year) over by_year = year - 1 as follows_last_year
    from history
    window by_year as (partition by launch_year, geo_level, geoid order by year)
)

-- What tells, at a launch, how far off an area's forecast may be.
select
    launch_year,
    geo_level,
    geoid,
    -- An area of one county must have that county's range. A region is fitted as a metro area is.
    case
        when min(areas.county_count) = 1 then 'county'
        when geo_level = 'state' then 'state'
        else 'metro'
    end as interval_level,
    max_by(population, year) as launch_population,
    ln(greatest(launch_population, 1)) as log_population,
    ln(1 + {{ small_area }} / greatest(launch_population, 1)) as log_smallness,
    -- The launch figure is an estimate too, and drifts with each year since the census.
    (1 + launch_year % 10) / 2 as launch_error_years,
    ln(
        {{ least_volatility }}
        + coalesce(stddev_samp(log_growth) filter (where follows_last_year), {{ unknown }})
    ) as log_volatility
from growth
inner join areas using (geo_level, geoid)
where year > launch_year - 10
group by launch_year, geo_level, geoid
having max(year) = launch_year

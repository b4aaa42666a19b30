{{ config(database='scratch') }}

{#- A larger gap at a census is more likely a new boundary than ten years of missed growth. #}
{%- set largest_gradual_gap = method_parameter('place_largest_gradual_gap', 0.25) %}

with figures as (
    select * from {{ ref('int_place_figures') }}
),

launches as (
    select * from {{ ref('int_state_launches') }}
    where is_published or is_place_backtest
),

-- Ranked by place, not by part, so that two files' ways of splitting a place never mix.
known as (
    select
        launches.launch_year,
        figures.*,
        year(figures.observed_on)::integer as year,
        month(figures.observed_on) = 7 as is_july
    from figures
    inner join launches on left(figures.place_geoid, 2) = launches.state_fips
    where figures.observed_on <= make_date(launches.launch_year, 7, 1)
    qualify rank() over (
        partition by launches.launch_year, figures.place_geoid, figures.decade, figures.observed_on
        order by
            figures.is_intercensal and launches.launch_year < figures.decade + 10 asc,
            figures.vintage desc, figures.is_intercensal desc, figures.is_own asc
    ) = 1
),

decades as (
    select
        launch_year,
        place_geoid,
        county_geoid,
        decade,
        max(vintage) as vintage,
        arg_min(population, observed_on) filter (year = decade) as opening,
        arg_min(file_name, observed_on) as opening_file_name,
        max(population) filter (year = decade + 10 and not is_july) as closing,
        max(year) filter (is_july) as last_year,
        arg_max(population, year, 4) filter (is_july) as last_julys
    from known
    group by all
),

-- The census base over the decade's own figure for that April, extended from July if it has none.
-- The median of the last three changes keeps a last-minute fire or annexation from being extended.
gaps as (
    select
        ending.launch_year,
        ending.place_geoid,
        ending.county_geoid,
        ending.decade,
        list_median([ending.last_julys[back] - ending.last_julys[back + 1] for back in [1, 2, 3]])
            as yearly_change,
        coalesce(
            ending.closing,
            ending.last_julys[1]
            + (ending.decade + 9.75 - ending.last_year) * coalesce(yearly_change, 0)
        ) as expected,
        starting.opening / expected as ratio,
        starting.opening_file_name as census_file_name
    from decades as ending
    inner join decades as starting using (launch_year, place_geoid, county_geoid)
    where
        starting.decade = ending.decade + 10
        and starting.vintage != ending.vintage
        and ending.last_year >= ending.decade + 5
        and starting.opening > 0
        and expected > 0
),

closed as (
    select
        known.*,
        gaps.census_file_name,
        coalesce(gaps.ratio, 1) as gap,
        known.population * pow(gap, (known.year + 0.25 - known.decade) / 10) as closed_population
    from known
    left join gaps using (launch_year, place_geoid, county_geoid, decade)
    where known.is_july
    qualify
        known.decade = max(known.decade) over (
            partition by known.launch_year, known.place_geoid, known.year
        )
)

select
    launch_year,
    place_geoid,
    county_geoid,
    year,
    name,
    file_name,
    census_file_name,
    closed_population as population,
    if(abs(ln(gap)) > {{ largest_gradual_gap }}, population, closed_population) as trend_population
from closed

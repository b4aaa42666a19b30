{{ config(database='scratch') }}

with launches as (select * from {{ ref('int_launches') }}),

scored_years as (
    select year from {{ ref('int_age_anchors') }}
    where is_scored
),

forecasts as (
    select * from {{ ref('int_area_results') }}
    where scenario = 'forecast'
),

age_groups as (select * from {{ ref('int_age_groups') }}),

fits as (
    select * from {{ ref('part_intervals') }}
    where part != 'households'
),

years as (
    select
        launch_year,
        is_published,
        unnest(range(launch_year, end_year + 1))::integer as year
    from launches
    where is_published or is_county_backtest
),

-- A group is cut where the stages of life meet. Those of it who are born after the launch are a
-- part once more, since their number is uncertain too.
cuts as (
    select
        years.launch_year,
        years.year,
        age_groups.age_group,
        fits.part,
        years.year - years.launch_year as horizon,
        greatest(age_groups.age_from, fits.age_from) as first_age,
        least(age_groups.age_to, coalesce(fits.age_to, horizon - 1), 90) as last_age
    from years
    cross join age_groups
    cross join fits
    where years.is_published or years.year in (select scored_years.year from scored_years)
)

select
    launch_year,
    forecasts.geo_level,
    forecasts.geoid,
    year,
    cuts.age_group,
    cuts.part,
    {{ people_aged('cuts.first_age', 'cuts.last_age') }} as people,
    if(cuts.part = 'births', cuts.horizon - (cuts.first_age + cuts.last_age + 1) / 2, null)
        as years_to_birth
from forecasts
inner join cuts using (launch_year, year)
where cuts.first_age <= cuts.last_age

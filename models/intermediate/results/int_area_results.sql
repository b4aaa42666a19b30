{{ config(database='scratch') }}
{% set sums = [
    'population', 'males', 'births', 'deaths', 'domestic_migration', 'international_migration',
    'adjustment'
] %}

with runs as (select * from {{ ref('int_engine_runs') }}),

members as (select * from {{ ref('int_area_counties') }})

select
    runs.launch_year,
    runs.scenario,
    members.geo_level,
    members.geoid,
    runs.year,
    {% for column in sums %}
        sum(runs.{{ column }}) as {{ column }},
    {% endfor %}
    {{ sum_lists('runs.up_to_age', 91) }} as up_to_age
from runs
inner join members on runs.geoid = members.county_geoid
-- A metro across two states is left out of a launch that has only one of them.
semi join {{ ref('int_area_features') }} as launched
    on
        runs.launch_year = launched.launch_year
        and members.geo_level = launched.geo_level
        and members.geoid = launched.geoid
group by all

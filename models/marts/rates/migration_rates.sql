{% set rates = ['migration_rate', 'pattern_rate', 'immigrant_share', 'held_population'] %}

with by_race_and_sex as (
    select
        launch_year,
        geoid,
        unnest(launch_migration) as cohort
    from {{ ref('int_engine_runs') }}
    where launch_year = year
)

select
    launch_year,
    geoid,
    unnest(range(91))::integer as age,
    cohort['sex'] as sex,
    cohort['race'] as race,
    {% for rate in rates %}
        unnest(cohort['{{ rate }}']) as {{ rate }},
    {% endfor %}
    {{ county_key() }} as area_key
from by_race_and_sex

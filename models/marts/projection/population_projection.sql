with runs as ({{ published(ref('int_engine_runs')) }}
),

cohorts as (
    select
        scenario,
        geoid,
        year,
        unnest(cohorts, max_depth := 2)
    from runs
)

select
    scenario,
    geoid,
    year,
    unnest(range(91)::integer[]) as age,
    sex,
    race,
    unnest(by_age) as population,
    {{ county_key() }} as area_key
from cohorts

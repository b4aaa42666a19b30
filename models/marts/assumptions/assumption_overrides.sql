with overrides as ({{ shown_rates(ref('int_overrides')) }}
),

launches as (select * from {{ ref('int_launches') }})

select
    overrides.priority,
    overrides.scenario,
    overrides.geoid,
    greatest(overrides.year_from, launch_year + 1) as year_from,
    least(overrides.year_to, launches.end_year) as year_to,
    overrides.race,
    overrides.sex,
    overrides.age,
    overrides.measure,
    overrides.value,
    overrides.source,
    {{ county_key() }} as area_key
from overrides
inner join launches using (launch_year)
order by all

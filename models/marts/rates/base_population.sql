with base as ({{ shown_rates(ref('int_base_population')) }}
),

launches as ({{ published(ref('int_state_launches')) }}
)

select
    base.geoid,
    launches.base_year as year,
    base.age,
    base.sex,
    base.race,
    base.population,
    {{ county_key('base.geoid') }} as area_key
from base
inner join launches on launches.state_fips = left(base.geoid, 2)

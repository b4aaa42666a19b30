with projected as ({{ published(ref('int_area_households')) }}
),

areas as (select * from {{ ref('int_areas') }})

select
    projected.scenario,
    geo_level,
    geoid,
    areas.name,
    projected.year,
    projected.households,
    projected.household_population,
    projected.group_quarters_population,
    projected.household_population / nullif(projected.households, 0) as persons_per_household,
    1 - projected.households / nullif(projected.housing_units_needed, 0) as vacancy_rate,
    projected.housing_units_needed,
    projected.lower_80,
    projected.upper_80,
    projected.lower_95,
    projected.upper_95,
    {{ area_key() }} as area_key
from projected
inner join areas using (geo_level, geoid)
order by projected.scenario, geo_level, geoid, projected.year

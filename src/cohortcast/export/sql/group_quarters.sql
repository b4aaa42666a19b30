with types as (
    pivot group_quarters_projection on type in ($group_quarters_types) using sum(population)
    group by area_key, scenario, year
)

select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    types.* exclude (area_key, scenario, year)
from types
join geographies using (area_key)
order by geo_level desc, geoid, list_position([$scenarios], scenario), year

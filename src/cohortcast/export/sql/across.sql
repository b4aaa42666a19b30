with parts as (
    $pivot
    group by area_key, scenario, year
)

select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    parts.* exclude (area_key, scenario, year)
from parts
join geographies using (area_key)
order by geo_level desc, geoid, list_position([$scenarios], scenario), year

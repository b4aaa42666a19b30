select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    measure as "Measure",
    value as "Count"
from derived_projection
join geographies using (geo_level, geoid)
order by geo_level desc, geoid, measure, list_position([$scenarios], scenario), year

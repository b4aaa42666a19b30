with ages as (
    pivot households_by_age on age_group in ($householder_ages) using sum(households)
    group by area_key, scenario, year
)

select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    ages.* exclude (area_key, scenario, year)
from ages
join geographies using (area_key)
order by geo_level desc, geoid, list_position([$scenarios], scenario), year

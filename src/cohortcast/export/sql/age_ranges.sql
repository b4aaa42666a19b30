select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    age_group as "Ages",
    population as "Population",
    lower_80 as "80% low",
    upper_80 as "80% high",
    lower_95 as "95% low",
    upper_95 as "95% high",
    nullif(concat_ws('; ', own_inputs, if(is_extrapolated, 'not tested so far ahead', null)), '')
        as "Range"
from age_group_summary
left join ($range_caveats) using (scenario, area_key)
where scenario = [$scenarios][1]
order by geo_level desc, geoid, age_from, age_to, age_group, year

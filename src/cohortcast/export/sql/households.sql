select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    households as "Households",
    lower_80 as "80% low",
    upper_80 as "80% high",
    lower_95 as "95% low",
    upper_95 as "95% high",
    nullif(concat_ws(
        '; ',
        if(has_user_rates and lower_80 is not null, 'not tested with your inputs', own_inputs),
        if(is_extrapolated, 'not tested so far ahead', null)
    ), '') as "Range",
    household_population as "People in households",
    group_quarters_population as "People in group quarters",
    persons_per_household as "People per household",
    vacancy_rate as "Vacant",
    housing_units_needed as "Housing units needed"
from household_projection
left join ($range_caveats) using (scenario, area_key)
order by geo_level desc, geoid, list_position([$scenarios], scenario), year

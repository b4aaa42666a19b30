select
    place_geoid as "Code",
    name as "Place",
    scenario as "Scenario",
    year as "Year",
    tier as "Tier",
    trend_class as "Share of county",
    any_value(population) filter (share_method = 'damped') as "Damped share",
    any_value(lower_80) filter (share_method = 'damped') as "80% low",
    any_value(upper_80) filter (share_method = 'damped') as "80% high",
    any_value(lower_95) filter (share_method = 'damped') as "95% low",
    any_value(upper_95) filter (share_method = 'damped') as "95% high",
    nullif(concat_ws(
        '; ', any_value(own_inputs), if(bool_or(is_extrapolated), 'not tested so far ahead', null)
    ), '') as "Range",
    any_value(tier_low) filter (share_method = 'damped') as "Tier band, low",
    any_value(tier_high) filter (share_method = 'damped') as "Tier band, high",
    any_value(population) filter (share_method = 'linear') as "Linear share",
    any_value(population) filter (share_method = 'constant') as "Constant share",
    any_value(population) filter (share_method = 'housing_unit') as "From planned housing"
from (select *, 'place:' || place_geoid as area_key from place_projection)
left join ($range_caveats) using (scenario, area_key)
group by place_geoid, name, scenario, year, tier, trend_class
order by place_geoid, list_position([$scenarios], scenario), year

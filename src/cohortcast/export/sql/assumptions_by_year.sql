select
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    fertility_factor as "Factor on fertility",
    mortality_factor_male as "Factor on mortality, male",
    mortality_factor_female as "Factor on mortality, female",
    domestic_rate as "Domestic migration rate",
    international_rate as "International migration rate",
    migrant_count as "Further migrants",
    group_quarters as "Group quarters",
    control_total as "Control total",
    uncontrolled_population as "Total without the control",
    fertility_source as "Fertility from",
    mortality_source as "Mortality from",
    migration_source as "Migration from",
    group_quarters_source as "Group quarters from",
    control_source as "Control from"
from assumption_paths
join (select area_key, name from geographies) using (area_key)
order by geoid, list_position([$scenarios], scenario), year

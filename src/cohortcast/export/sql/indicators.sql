select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    scenario as "Scenario",
    year as "Year",
    population as "Population",
    growth_rate as "Growth a year",
    median_age as "Median age",
    under_18 as "Under 18",
    age_18_to_64 as "18-64",
    age_65_plus as "65 and over",
    age_85_plus as "85 and over",
    dependency_ratio as "Dependents per 100 aged 18-64",
    sex_ratio as "Males per 100 females",
    total_fertility_rate as "Children per woman",
    life_expectancy_male as "Life expectancy, male",
    life_expectancy_female as "Life expectancy, female",
    life_expectancy as "Life expectancy"
from population_summary
left join vital_indicators using (scenario, geo_level, geoid, year)
order by geo_level desc, geoid, list_position([$scenarios], scenario), year

with results as ({{ published(ref('int_area_results')) }}
),

intervals as ({{ published(ref('int_area_projection')) }}
),

areas as (select * from {{ ref('int_areas') }}),

-- Item a of up_to_age counts the people younger than a.
ages as (
    select
        *,
        up_to_age[18] as under_18,
        up_to_age[65] - up_to_age[18] as age_18_to_64,
        up_to_age[91] - up_to_age[65] as age_65_plus,
        up_to_age[91] - up_to_age[85] as age_85_plus,
        len(list_filter(up_to_age, lambda people: people < population / 2)) as middle_age,
        coalesce(up_to_age[middle_age], 0) as below_middle_age
    from results
)

select
    scenario,
    geo_level,
    geoid,
    areas.name,
    year,
    ages.population,
    ages.middle_age + (ages.population / 2 - ages.below_middle_age)
    / nullif(ages.up_to_age[ages.middle_age + 1] - ages.below_middle_age, 0) as median_age,
    ages.under_18,
    ages.age_18_to_64,
    ages.age_65_plus,
    ages.age_85_plus,
    100 * (ages.under_18 + ages.age_65_plus) / nullif(ages.age_18_to_64, 0) as dependency_ratio,
    100 * ages.males / nullif(ages.population - ages.males, 0) as sex_ratio,
    ages.population / nullif(lag(ages.population) over by_year, 0) - 1 as growth_rate,
    intervals.lower_80,
    intervals.upper_80,
    intervals.lower_95,
    intervals.upper_95,
    intervals.is_extrapolated,
    {{ area_key() }} as area_key
from ages
inner join intervals using (scenario, geo_level, geoid, year)
inner join areas using (geo_level, geoid)
window by_year as (partition by scenario, geo_level, geoid order by year)
order by scenario, geo_level, geoid, year

-- Everyone lives either in a household or in group quarters.
select
    scenario,
    geo_level,
    geoid,
    year,
    households.household_population,
    households.group_quarters_population,
    totals.population
from {{ ref('household_projection') }} as households
left join {{ ref('population_summary') }} as totals using (scenario, geo_level, geoid, year)
where not coalesce(
    abs(households.household_population + households.group_quarters_population - totals.population)
    < 0.001,
    false
)

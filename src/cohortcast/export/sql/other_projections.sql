with ours as (
    select area_key, year, population as our_population
    from population_summary
    where scenario = [$scenarios][1]
)

select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    year as "Year",
    source as "Source",
    population as "Its projection",
    if(our_population is null, null, [$scenarios][1]) as "Set beside",
    our_population as "This projection",
    our_population - population as "Difference",
    our_population / nullif(population, 0) - 1 as "Difference, as a share"
from other_projections
join (select area_key, name from geographies) using (area_key)
left join ours using (area_key, year)
order by geo_level desc, geoid, source, year

select
    geo_level as "Level",
    geoid as "Code",
    name as "Area",
    year as "Year",
    source as "Earlier warehouse",
    earlier_population as "Earlier projection",
    population as "This projection",
    difference as "Difference",
    from_launch_population as "From the launch population",
    from_births as "From births",
    from_deaths as "From deaths",
    from_domestic_migration as "From domestic migration",
    from_international_migration as "From international migration",
    from_adjustment as "From adjustments"
from projection_changes
join geographies using (geo_level, geoid)
order by geo_level desc, geoid, source, year

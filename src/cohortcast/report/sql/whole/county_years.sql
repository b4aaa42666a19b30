-- What the maps show, and so nothing without boundaries.
select geoid, year, round(columns('^population$|^age_65_plus$|^households$'))::bigint
from population_summary
left join (
    select scenario, geo_level, geoid, year, households from household_projection
) using (scenario, geo_level, geoid, year)
where
    scenario = getvariable('lead_scenario')
    and geo_level = 'county'
    and (geo_level, geoid) in (select geo_level, geoid from geographies where geojson is not null)
order by geoid, year

select geo_level, geoid, type, year, round(population)::bigint as population
from group_quarters_projection
where
    scenario = getvariable('lead_scenario')
    and year in (getvariable('launch_year'), getvariable('end_year'))
order by type like 'other%', type, year

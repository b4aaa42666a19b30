select geo_level, geoid, measure, year, round(value)::bigint as value
from derived_projection
where scenario = getvariable('lead_scenario')
order by measure, year

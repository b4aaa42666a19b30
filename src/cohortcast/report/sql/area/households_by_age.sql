select geo_level, geoid, age_group, year, round(households)::bigint as households
from households_by_age
where
    scenario = getvariable('lead_scenario')
    and year in (getvariable('launch_year'), getvariable('end_year'))
order by age_from, year

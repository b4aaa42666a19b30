select geo_level, geoid, check_name, severity, scenario, cause, is_about_result
from findings
where geoid is not null
order by severity desc, scenario nulls first, check_name, cause

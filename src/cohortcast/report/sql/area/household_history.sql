select geo_level, geoid, year, round(households)::bigint as households
from household_history
where households is not null
order by year

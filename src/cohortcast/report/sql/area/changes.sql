select geo_level, geoid, source, year, launch_year, round(columns('^from_|^difference$'))::bigint
from projection_changes
qualify year = max(year) over (partition by source, geo_level, geoid)
order by source

-- Each source at the last year that it shares with us.
select source, geoid, year, population, ours
from beside_ours
where geo_level = 'county' and ours is not null
qualify year = max(year) over (partition by source)
order by source, geoid

-- State lines are needed only where there are several states.
select geo_level, geoid, longitude, latitude, geojson
from geographies
where geojson is not null and (
    geo_level = 'county'
    or (geo_level = 'state' and (select count(*) from geographies where geo_level = 'state') > 1)
)
order by geo_level, geoid

select geoid as "Code", name as "Area", county_geoid as "County code", county_name as "County"
from region_counties
order by geoid, county_geoid

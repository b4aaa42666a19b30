select geoid, county_geoid from region_counties order by all

-- Every area is the sum of its rounded counties.
create view memory.whole.area_cohorts as
select members.geo_level, members.geoid, cohorts.* exclude (geoid)
from whole.cohorts
join members on cohorts.geoid = members.county_geoid;

create table memory.whole.totals as
select scenario, geo_level, geoid, year, sum(list_sum(by_age))::bigint as whole_total
from whole.area_cohorts
group by all;

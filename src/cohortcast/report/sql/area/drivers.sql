select members.geo_level, members.geoid, driver, round(sum(people), 1) as people
from forecast_drivers
inner join members on forecast_drivers.geoid = members.county
where getvariable('lead_scenario') = 'forecast'
group by all
order by driver

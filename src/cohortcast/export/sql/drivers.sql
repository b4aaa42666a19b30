with drivers as (
    pivot forecast_drivers on driver in ($drivers) using sum(people)
    group by area_key, year
),

net as (
    select area_key, year, sum(people) as "Net migration"
    from forecast_drivers
    group by all
)

select geoid as "Code", name as "Area", year as "Year", * exclude (area_key, geoid, name, year)
from (select area_key, geoid, name from geographies)
join net using (area_key)
join drivers using (area_key, year)
order by geoid, year

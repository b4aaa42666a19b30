with races as (select * from {{ ref('int_county_races') }})

select
    launch_year,
    geoid,
    mothers.race as mother_race,
    children.race,
    (mothers.race = children.race)::double as share
from races as mothers
inner join races as children using (launch_year, geoid)

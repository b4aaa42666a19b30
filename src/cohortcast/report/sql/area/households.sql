select
    geo_level,
    geoid,
    year,
    round(columns('^households$|^housing_units_needed$|^lower_|^upper_'))::bigint,
    round(persons_per_household, 2) as persons_per_household,
    round(vacancy_rate, 3) as vacancy_rate
from household_projection
where scenario = getvariable('lead_scenario')
order by year

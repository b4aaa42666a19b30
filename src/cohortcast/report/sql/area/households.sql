select
    geo_level,
    geoid,
    year,
    round(columns('^households$|^housing_units_needed$|^lower_|^upper_'))::bigint,
    round(persons_per_household, 2) as persons_per_household,
    round(vacancy_rate, 3) as vacancy_rate,
    is_extrapolated,
    has_user_rates or (geo_level, geoid) in (select geo_level, geoid from changed_by_user)
        as has_user_inputs
from household_projection
where scenario = getvariable('lead_scenario')
order by year

select
    geo_level,
    geoid,
    age_group,
    year,
    round(columns('^population$|^lower_|^upper_'))::bigint,
    is_extrapolated
from age_group_summary
where scenario = getvariable('lead_scenario') and scenario = 'forecast'
order by age_from, age_to nulls last, age_group, year

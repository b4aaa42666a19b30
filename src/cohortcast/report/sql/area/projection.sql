select
    geo_level,
    geoid,
    year,
    round(columns('population|^lower_|^upper_|^tier_|under_18|^age_'))::bigint,
    round(median_age, 1) as median_age,
    is_extrapolated,
    (geo_level, geoid) in (select geo_level, geoid from changed_by_user) as has_user_inputs
from (
    select * from population_summary
    union all by name
    select 'place' as geo_level, place_geoid as geoid, * from place_projection
    where share_method = 'damped'
)
where scenario = getvariable('lead_scenario')
order by year

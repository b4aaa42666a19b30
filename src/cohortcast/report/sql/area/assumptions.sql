-- The first year, the last, and a few round ones between.
select
    'county' as geo_level,
    geoid,
    year,
    round(columns('_factor'), 4),
    round(control_total)::bigint as control_total
from assumption_paths
where
    scenario = getvariable('lead_scenario')
    and (
        year in (getvariable('launch_year') + 1, getvariable('end_year'))
        or year % if(getvariable('end_year') - getvariable('launch_year') > 30, 20, 5) = 0
    )
order by year

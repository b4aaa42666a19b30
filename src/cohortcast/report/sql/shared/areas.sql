-- Every page of the report, with what the search box and the rankings show of it.
with ends as (
    select geo_level, geoid, population, lower_80, upper_80 from population_summary
    where scenario = getvariable('lead_scenario') and year = getvariable('end_year')
    union all
    select 'place', place_geoid, population, lower_80, upper_80 from place_projection
    where
        scenario = getvariable('lead_scenario')
        and share_method = 'damped'
        and year = getvariable('end_year')
),

areas as (
    select
        geo_level, geoid, name, state_fips, metro_geoid, metro_kind, county_count,
        launch_population, size_class
    from geographies
    union all by name
    select
        'place' as geo_level,
        place_geoid as geoid,
        name,
        state_fips,
        county_geoids,
        population as launch_population,
        status,
        tier,
        trend_class
    from places
),

warned as (
    select distinct geo_level, geoid, true as has_warning from findings where is_about_result
)

select
    areas.* replace (round(launch_population)::bigint as launch_population),
    round(ends.population)::bigint as end_population,
    round(ends.lower_80)::bigint as lower_80,
    round(ends.upper_80)::bigint as upper_80,
    round(round(ends.population) / nullif(round(launch_population), 0) - 1, 6) as growth,
    warned.has_warning,
    (geo_level, geoid) in (select geo_level, geoid from changed_by_user) as has_user_inputs
from areas
left join ends using (geo_level, geoid)
left join warned using (geo_level, geoid)
order by geo_level, geoid

-- Findings for more than one page: about the whole build, an area left out, or a state's inputs.
with pages as (
    select geo_level, geoid from geographies
    union all
    select 'place', place_geoid from places
)

select check_name, severity, geo_level, geoid, scenario, cause
from quality_checks
left join pages using (geo_level, geoid)
where
    (pages.geoid is null or (geo_level = 'state' and scenario is null))
    -- These stand with the sources.
    and check_name not like '%not_downloaded'
order by severity desc, check_name, cause, scenario

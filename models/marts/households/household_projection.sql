with projected as ({{ published(ref('int_area_households')) }}
),

areas as (select * from {{ ref('int_areas') }}),

tested as (
    select launches.launch_year + fits.longest_horizon as last_year
    from {{ ref('int_launches') }} as launches
    left join {{ ref('part_intervals') }} as fits on fits.part = 'households'
    where launches.is_published
),

targets as (
    select distinct
        scenario,
        geoid
    from {{ ref('int_target_paths') }}
    where measure in ('headship_rate', 'household_size')
),

-- A target is for a county, for a state or, with no code, for all.
changed as (
    select distinct
        targets.scenario,
        members.geo_level,
        members.geoid
    from targets
    inner join {{ ref('int_area_counties') }} as members
        on starts_with(members.county_geoid, coalesce(targets.geoid, ''))
)

select
    scenario,
    geo_level,
    geoid,
    areas.name,
    projected.year,
    projected.households,
    projected.household_population,
    projected.group_quarters_population,
    projected.household_population
    / {{ if_anyone('projected.households') }} as persons_per_household,
    1 - projected.households
    / {{ if_anyone('projected.housing_units_needed') }} as vacancy_rate,
    projected.housing_units_needed,
    projected.lower_80,
    projected.upper_80,
    projected.lower_95,
    projected.upper_95,
    if(projected.lower_80 is null, null, projected.year > tested.last_year) as is_extrapolated,
    changed.geoid is not null as has_user_rates,
    {{ area_key() }} as area_key
from projected
inner join areas using (geo_level, geoid)
cross join tested
left join changed using (scenario, geo_level, geoid)
order by scenario, geo_level, geoid, projected.year

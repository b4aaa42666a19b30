with results as ({{ published(ref('int_area_results')) }}
),

intervals as ({{ published(ref('int_area_projection')) }}
),

indicators as (select * from {{ ref('int_area_indicators') }}),

areas as (select * from {{ ref('int_areas') }}),

scenarios as (select * from {{ ref('int_scenarios') }}),

changed_counties as (
    select
        scenario,
        geoid
    from {{ ref('int_county_targets') }}
    union
    select
        scenario,
        geoid
    from {{ ref('int_assumption_paths') }}
    where control_source is not null
    union
    select
        scenario,
        geoid
    from {{ ref('int_group_quarters_changes') }}
    union
    select
        scenarios.scenario,
        overrides.geoid
    from {{ ref('int_overrides') }} as overrides
    inner join scenarios on coalesce(overrides.scenario = scenarios.scenario, true)
),

changed as (
    select distinct
        changed_counties.scenario,
        members.geo_level,
        members.geoid
    from changed_counties
    inner join {{ ref('int_area_counties') }} as members
        on changed_counties.geoid = members.county_geoid
),

ages as (
    select
        *,
        {{ people_aged(0, 17) }} as under_18,
        {{ people_aged(18, 64) }} as age_18_to_64,
        {{ people_aged(65) }} as age_65_plus,
        {{ people_aged(85) }} as age_85_plus
    from results
)

select
    scenario,
    geo_level,
    geoid,
    areas.name,
    year,
    ages.population,
    indicators.median_age,
    ages.under_18,
    ages.age_18_to_64,
    ages.age_65_plus,
    ages.age_85_plus,
    100 * (ages.under_18 + ages.age_65_plus)
    / {{ if_anyone('ages.age_18_to_64') }} as dependency_ratio,
    100 * ages.males
    / {{ if_anyone('ages.population - ages.males') }} as sex_ratio,
    ages.population
    / {{ if_anyone('lag(ages.population) over by_year') }} - 1 as growth_rate,
    intervals.lower_80,
    intervals.upper_80,
    intervals.lower_95,
    intervals.upper_95,
    intervals.is_extrapolated,
    scenarios.is_own or changed.geoid is not null as has_user_inputs,
    {{ area_key() }} as area_key
from ages
inner join intervals using (scenario, geo_level, geoid, year)
inner join indicators using (scenario, geo_level, geoid, year)
inner join areas using (geo_level, geoid)
inner join scenarios using (scenario)
left join changed using (scenario, geo_level, geoid)
window by_year as (partition by scenario, geo_level, geoid order by year)
order by scenario, geo_level, geoid, year

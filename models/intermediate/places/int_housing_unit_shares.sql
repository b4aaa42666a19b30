/*
A planned place has its launch population, plus units x occupancy x household size for each year so
far. The county's other places keep their damped shares, so the plan draws on the balance of county.
*/
{{ config(database='scratch') }}

with plans as (
    select * from {{ ref('int_planned_housing') }}
    where status = 'applied'
),

damped as (
    select * from ({{ published(ref('int_place_shares')) }})
    where share_method = 'damped'
    qualify bool_or(place_geoid in (select plans.place_geoid from plans)) over (
        partition by county_geoid
    )
),

counties as (
    select * rename (geoid as county_geoid) from ({{ published(ref('int_area_projection')) }})
    where geo_level = 'county'
),

households as (
    select * rename (geoid as county_geoid) from ({{ published(ref('int_county_households')) }})
),

parts as (
    select
        counties.scenario,
        county_geoid,
        damped.place_geoid,
        year,
        damped.share,
        counties.population as county_population,
        damped.place_geoid in (select plans.place_geoid from plans) as has_plan,
        first(damped.share) over part as launch_share,
        first(damped.share * counties.population) over part as launch_population
    from damped
    inner join counties using (county_geoid, year)
    window part as (partition by counties.scenario, county_geoid, damped.place_geoid order by year)
),

-- Units that name no county are shared as the place's people are.
arrivals as (
    select
        scenario,
        parts.county_geoid,
        place_geoid,
        year,
        plans.units
        * parts.launch_population / sum(parts.launch_population) over plan_row
        * coalesce(plans.occupancy, 1 - households.vacancy_rate)
        * coalesce(
            plans.household_size, households.household_population / nullif(households.households, 0)
        ) as people
    from parts
    left join households using (scenario, county_geoid, year)
    inner join plans using (place_geoid, year)
    where coalesce(plans.county_geoid = parts.county_geoid, true)
    window plan_row as (partition by scenario, plans.file_name, plans.row_number, year)
),

yearly as (
    select
        * exclude (people),
        sum(people order by people) as people
    from arrivals
    group by all
),

planned as (
    select
        parts.*,
        if(
            parts.has_plan,
            greatest(parts.launch_population + coalesce(sum(yearly.people) over so_far, 0), 0),
            0
        ) as planned_population
    from parts
    left join yearly using (scenario, county_geoid, place_geoid, year)
    window so_far as (partition by scenario, county_geoid, place_geoid order by year)
),

fitted as (
    select
        *,
        least(planned_population, launch_population) as standing,
        sum(least(planned_population, launch_population)) over county as all_standing,
        sum(planned_population) over county as wanted,
        county_population * greatest(1 - sum(if(has_plan, 0, share)) over county, 0) as room,
        -- A county that its places fill at the launch has no balance to give people to.
        if(sum(launch_share) over county > 0.9999, room, least(wanted, room)) as granted
    from planned
    window county as (partition by scenario, county_geoid, year)
),

-- Where plans do not fit, the new homes give way before the people who are there.
cut as (
    select
        *,
        if(
            granted >= all_standing and granted < wanted,
            standing
            + (planned_population - standing) * (granted - all_standing) / (wanted - all_standing),
            if(granted < wanted, standing / all_standing, planned_population / nullif(wanted, 0))
            * granted
        ) as population
    from fitted
)

select
    scenario,
    'housing_unit' as share_method,
    county_geoid,
    place_geoid,
    year,
    has_plan,
    planned_population,
    if(has_plan, least(coalesce(population / nullif(county_population, 0), 0), 1), share) as share,
    county_population
from cut

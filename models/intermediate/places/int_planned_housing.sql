with plans as (select * from {{ ref('stg_own__planned_housing') }}),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published
),

states as (
    select state_fips from {{ ref('int_state_launches') }}
    where is_published
),

counts as (
    select * from {{ ref('int_household_counts') }}
    semi join launches using (launch_year)
    where subject = 'households'
),

-- The counties' household size and occupancy stand in for those that a row leaves out.
places as (
    select
        places.place_geoid,
        places.name,
        places.status,
        places.county_geoids,
        count(counts.geoid) = len(places.county_geoids) as has_households,
        count(counts.vacancy_rate) = len(places.county_geoids) as has_vacancy
    from {{ ref('int_places') }} as places
    semi join launches using (launch_year)
    semi join plans using (place_geoid)
    left join counts on counts.geoid in places.county_geoids
    group by places.place_geoid, places.name, places.status, places.county_geoids
),

checked as (
    select
        plans.*,
        format(
            '{}: {:+g} housing units in {}',
            coalesce(places.name, 'Place ' || plans.place_geoid), plans.units, plans.year
        )
        || coalesce(' in county ' || plans.county_geoid, '')
        || coalesce(format(', {:g}% occupied', 100 * plans.occupancy), '')
        || coalesce(format(', {:g} people to a household', plans.household_size), '') as understood,
        case
            when left(plans.place_geoid, 2) not in (select states.state_fips from states)
                then 'the place is in no state of this build'
            when places.status is null
                then 'no place file has a place with this code in the counties of this build'
            when places.status != 'projected'
                then 'the place is not projected, with status ' || places.status
            when plans.county_geoid not in places.county_geoids
                then 'the place has no people in that county at the launch'
            when plans.year <= launches.launch_year
                then 'units built by the launch are already in its population'
            when plans.year > launches.end_year then 'it lies outside the projected years'
            when plans.household_size is null and not places.has_households
                then 'it needs a household_size column, or a count of the county''s households'
            when plans.occupancy is null and not places.has_vacancy
                then 'it needs an occupancy column, or a count of the county''s housing units'
        end as why
    from plans
    cross join launches
    left join places using (place_geoid)
)

select
    *,
    if(why is null, 'applied', 'not_applied') as status
from checked

{{ config(database='scratch') }}

with counts as (
    select * from {{ ref('int_housing_counts') }}
    where subject != 'group_quarters'
),

retired as (
    select
        old_geoid as geoid,
        left(old_geoid, 2) as area,
        count(*) over (partition by area) as retired_count
    from {{ ref('county_changes') }}
    where kind = 'retired'
),

-- A count is of use where the population of its year is known, which it is not after the launch.
county_years as (
    select
        launch_year,
        geoid,
        year,
        unnest([geoid, state_fips]) as area
    from {{ ref('int_county_history') }}
),

-- Today's counties do not nest in retired ones, but all the retired ones make up their state.
retired_states as (
    select
        retired.area,
        counts.* exclude (geoid, count, file_name),
        sum(counts.count order by counts.geoid) as count,
        min(counts.file_name) as file_name
    from counts
    inner join retired using (geoid)
    where not counts.is_todays_county
    group by all
    having count(*) = min(retired.retired_count)
),

by_code as (select * rename (geoid as area) from counts),

areas as (
    select * from by_code
    union all by name
    select * from retired_states
    anti join by_code using (area, year, subject)
),

-- The county's own latest count, or failing that its state's.
latest as (
    select * from county_years
    inner join areas using (area, year)
    qualify
        rank() over (
            partition by county_years.launch_year, county_years.geoid, areas.subject
            order by length(area) desc, year desc
        ) = 1
),

vacancy as (
    select
        units.launch_year,
        units.geoid,
        1 - households.count / units.count as vacancy_rate,
        units.file_name as vacancy_file_name
    from latest as units
    inner join areas as households using (area, year)
    where
        units.subject = 'housing_units'
        and households.subject = 'households'
        and households.count > 0
        and households.count <= units.count
)

select
    launch_year,
    geoid,
    latest.subject,
    latest.area,
    latest.year,
    latest.observed_on,
    coalesce(latest.age_from, 15) as age_from,
    least(latest.age_to, 90) as age_to,
    latest.count,
    latest.file_name,
    vacancy.* exclude (launch_year, geoid)
from latest
left join vacancy using (launch_year, geoid)
where latest.subject != 'housing_units'
qualify bool_or(latest.subject = 'households') over (partition by launch_year, geoid)

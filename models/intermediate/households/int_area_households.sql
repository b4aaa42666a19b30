{{ config(database='scratch') }}

with counties as (
    select * rename (geoid as county_geoid) from {{ ref('int_county_households') }}
),

members as (select * from {{ ref('int_area_counties') }}),

areas as (select * from {{ ref('int_household_areas') }}),

sums as (
    select
        launch_year,
        counties.scenario,
        geo_level,
        geoid,
        counties.year,
        sum(counties.households) as households,
        sum(counties.household_population) as household_population,
        sum(counties.group_quarters_population) as group_quarters_population,
        if(
            count(counties.vacancy_rate) = count(*),
            sum(counties.households / (1 - counties.vacancy_rate)),
            null
        ) as housing_units_needed,
        {{ sum_lists('counties.households_by_group', 8) }} as households_by_group,
        {{ sum_lists('counties.people_by_group', 8) }} as people_by_group
    from counties
    inner join members using (county_geoid)
    semi join areas using (launch_year, geo_level, geoid)
    group by all
)

{{ with_household_ranges('sums') }}

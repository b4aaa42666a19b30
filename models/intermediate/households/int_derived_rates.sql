with given as (select * from {{ ref('stg_own__derived_rates') }}),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published
),

scenarios as (
    select
        min(defined_names) as defined_names,
        list(scenario) as run_names
    from {{ ref('int_scenarios') }}
),

counties as (
    select * from {{ ref('int_county_races') }}
    semi join launches using (launch_year)
),

areas as (
    select
        area.geoid,
        list(distinct counties.race order by counties.race) as races
    from counties
    cross join unnest([counties.geoid, counties.state_fips, null]) as area (geoid)
    group by all
),

names as (
    select * from {{ ref('int_areas') }}
    where geo_level in ('county', 'state')
),

checked as (
    select
        given.* replace (
            coalesce(given.year, launches.launch_year) as year,
            least(given.age_to, 90) as age_to
        ),
        launches.launch_year,
        launches.end_year,
        given.year is not null as has_year,
        concat(
            coalesce(names.name, given.geoid, 'All areas'), ': ', 'a rate of ',
            format('{:g}', given.rate), ' for "', given.measure, '" among ', given.race || ' ',
            coalesce(lower(given.sex) || 's', 'people'), ' aged ', given.age_from,
            coalesce('-' || given.age_to, '+'), coalesce(' in ' || given.year, ''),
            coalesce(', in scenario ' || given.scenario, ', in every scenario')
        ) as understood,
        case
            when left(given.geoid, 2) not in (select counties.state_fips from counties)
                then 'its area is in no state of this build'
            when given.scenario not in scenarios.run_names
                then 'this build does not run its scenario'
        end as unused_because,
        given.file_name || ', row ' || given.row_number || ': ' || case
            when given.scenario not in scenarios.defined_names
                then
                    'there is no scenario ' || given.scenario || '. Choose from '
                    || array_to_string(scenarios.defined_names, ', ') || '.'
            when left(given.geoid, 2) not in (select counties.state_fips from counties) then null
            when areas.races is null then 'no county of today has the code ' || given.geoid || '.'
            when given.race not in areas.races
                then
                    'race ' || given.race || ' is not in this area''s projection, which has '
                    || array_to_string(areas.races, ', ') || '.'
        end as problem
    from given
    cross join launches
    cross join scenarios
    left join areas on given.geoid is not distinct from areas.geoid
    left join names on given.geoid = names.geoid
),

ranked as (
    select
        *,
        -- Of two bands that hold an age in one year, the narrower wins.
        row_number() over (
            order by
                age_to - age_from desc,
                has_year asc,
                file_name asc,
                row_number asc,
                year asc,
                sex asc
        ) as priority,
        last(file_name || ', row ' || row_number order by has_year, file_name, row_number) over (
            partition by measure, scenario, geoid, year, sex, race, age_from, age_to
        ) as winner
    from checked
    where {{ stop_on('problem') }}
)

select
    * exclude (problem, unused_because, has_year, winner),
    case
        when unused_because is not null then 'not_applied'
        when winner != file_name || ', row ' || row_number then 'replaced'
        else 'applied'
    end as status,
    coalesce(
        unused_because,
        if(status = 'replaced', winner || ' is about the same people and year', null)
    ) as why
from ranked

-- A target is reached in a straight line, so one that lies past the last year still counts.
{% set targets = (
    'control_total', 'tfr', 'life_expectancy', 'group_quarters', 'headship_rate', 'household_size',
    'vacancy_rate'
) %}

with scenarios as (
    select
        min(defined_names) as defined_names,
        list(scenario) as run_names
    from {{ ref('int_scenarios') }}
),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published
),

races as (
    select * from {{ ref('int_county_races') }}
    semi join launches using (launch_year)
),

counted_quarters as (
    select geoid from {{ ref('int_census_group_quarters') }}
    where
        census_year <= (select launches.launch_year from launches)
        and type not in ('institutional', 'noninstitutional')
),

given as (
    select
        *,
        measure in ('fertility_rate', 'tfr')
        and (sex = 'Male' or age_from > 49 or age_to < 15) as is_childless
    from {{ ref('stg_own__assumptions') }}
    union all by name
    select
        * exclude (year, people),
        year as year_from,
        year as year_to,
        'event' as measure,
        people as value
    from {{ ref('stg_own__events') }}
    union all by name
    select
        * exclude (scenario, year, population),
        coalesce(scenario, 'forecast') as scenario,
        year as year_from,
        year as year_to,
        'control_total' as measure,
        population as value
    from {{ ref('stg_own__control_totals') }}
),

areas as (
    select
        unnest([geoid, state_fips, null]) as geoid,
        race
    from races
),

area_races as (
    select
        geoid,
        list(distinct race order by race) as races
    from areas
    group by all
),

checked as (
    select
        given.* replace (
            nullif(given.race, 'all') as race,
            coalesce(given.year_from, launches.launch_year + 1) as year_from,
            coalesce(given.year_to, greatest(given.year_from, launches.end_year)) as year_to
        ),
        given.year_from is not null as has_year_from,
        given.year_to is not null as has_year_to,
        launches.launch_year,
        case
            when given.repeats is not null then 'repeats ' || given.repeats || ','
            when left(given.geoid, 2) not in (select races.state_fips from races)
                then format('is for {}, which is in no state of this build,', given.geoid)
            when given.scenario not in scenarios.run_names
                then format('is for scenario {}, which this build does not run,', given.scenario)
            when
                given.year_to <= launches.launch_year
                or (given.year_from > launches.end_year and given.measure not in {{ targets }})
                then 'lies outside the projected years'
            when given.is_childless and given.value = 0
                then 'gives no births to people who have none'
            when given.measure = 'group_quarters' and given.geoid not in (from counted_quarters)
                then
                    'sets the size of a type of group quarters that no file counts in that county '
                    || '(add a table of group quarters, or give an event),'
        end as unused_because,
        given.file_name || coalesce(', row ' || given.row_number, '') || ': ' || case
            when given.scenario not in scenarios.defined_names
                then
                    format(
                        'there is no scenario {}. Choose from {}.',
                        given.scenario,
                        array_to_string(scenarios.defined_names, ', ')
                    )
            when left(given.geoid, 2) not in (select races.state_fips from races) then null
            when area_races.races is null
                then 'no county of today has the code ' || given.geoid || '.'
            when nullif(given.race, 'all') not in area_races.races
                then
                    format(
                        'race {} is not in this area''s projection, which has {}.',
                        given.race,
                        array_to_string(area_races.races, ', ')
                    )
            when given.age_from > 90 and (given.is_childless is not true or given.value > 0)
                then 'the top age is 90 and over, so no cohort starts at ' || given.age_from || '.'
            when given.is_childless and given.value > 0
                then 'fertility rates apply to women aged 15 to 49.'
        end as problem
    from given
    cross join launches
    cross join scenarios
    left join area_races on given.geoid is not distinct from area_races.geoid
)

-- Of two rows for one cohort and year, the one for a scenario wins, then the smaller area, then the
-- later one.
select
    row_number() over (
        order by
            scenario is not null,
            coalesce(length(geoid), 0),
            file_name,
            row_number,
            scenario,
            geoid,
            year_from,
            sex,
            measure
    )::integer as priority,
    * exclude (problem, is_childless),
    unused_because is null as is_used
from checked
where {{ stop_on('problem') }}

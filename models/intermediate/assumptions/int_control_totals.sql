with launches as (select * from {{ ref('int_state_launches') }}),

history as (select * from {{ ref('int_county_history') }}),

given as (
    select
        launch_year,
        scenario,
        geoid,
        year_from as year,
        value as population,
        {{ row_source() }} as source
    from {{ ref('int_own_assumptions') }}
    where is_used and measure = 'control_total'
),

launch_totals as (
    select
        launch_year,
        area as geoid,
        sum(population) as launch_population,
        count(*) as county_count
    from history, unnest([geoid, state_fips]) as areas (area)
    where year = launch_year
    group by all
),

state_sizes as (
    select
        launch_year,
        geoid as state_fips,
        county_count
    from launch_totals
),

stretches as (
    select
        given.*,
        left(given.geoid, 2) as state_fips,
        lag(given.year, 1, given.launch_year) over by_year as start_year,
        lag(given.population, 1, launch_totals.launch_population) over by_year as start_population
    from given
    inner join launch_totals using (launch_year, geoid)
    window by_year as (partition by given.scenario, given.geoid order by given.year)
),

-- Straight lines between the years given show whether a state and its counties can both be met.
interpolated as (
    select
        stretches.launch_year,
        stretches.state_fips,
        stretches.geoid,
        stretches.scenario,
        stretches.source,
        years.year = stretches.year as is_given,
        years.year::integer as year,
        stretches.start_population + (stretches.population - stretches.start_population)
        * (years.year - stretches.start_year)
        / (stretches.year - stretches.start_year) as population
    from stretches
    cross join unnest(generate_series(stretches.start_year + 1, stretches.year)) as years (year)
),

-- Counties with no total of their own share what is left of their state's.
checked as (
    select
        *,
        sum(population) filter (where geoid = state_fips) over state_year as state_total,
        sum(population) filter (where geoid != state_fips) over state_year as county_sum,
        count(*) over state_year > state_sizes.county_count as has_every_county,
        if(
            county_sum > state_total + 0.5 or (has_every_county and county_sum < state_total - 0.5),
            format(
                'The control totals of scenario {} disagree in {}: state {} has {:,.0f}, and '
                || 'its counties {:,.0f}.',
                scenario,
                year,
                state_fips,
                state_total,
                county_sum
            ),
            null
        ) as problem
    from interpolated
    inner join state_sizes using (launch_year, state_fips)
    window state_year as (partition by scenario, state_fips, year)
)

select
    launch_year,
    state_fips,
    geoid,
    scenario,
    year,
    if(is_given, population, null) as population,
    source
from checked
where {{ stop_on('problem') }}
union all by name
-- With no scenario: the published totals that hold the engine from the base year to the launch.
select
    launch_year,
    state_fips,
    history.geoid,
    history.year,
    history.population
from history
inner join launches using (launch_year, state_fips)
where history.year > launches.base_year

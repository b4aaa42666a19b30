with published as ({{ published(ref('int_engine_runs')) }}
),

runs as (
    select * from published
    where scenario = 'forecast'
),

years as (
    select
        launch_year,
        geoid,
        year,
        lag(population) over (partition by geoid order by year) as starting_population,
        domestic_migration as domestic,
        international_migration as international
    from runs
    qualify year > launch_year
),

ours as (
    select
        geoid,
        year,
        drivers.component,
        drivers.driver,
        years.starting_population,
        drivers.rate * years.starting_population as people
    from {{ ref('int_migration_drivers') }} as drivers
    inner join years using (launch_year, geoid, year)
    inner join {{ ref('int_scenarios') }} as scenarios using (migration)
    where scenarios.scenario = 'forecast'
),

moved as (
    select * from years
    unpivot (migrants for component in (domestic, international))
),

-- What the user's levels, cohort rates, events and changes to the scenario made of our figure.
theirs as (
    select
        geoid,
        year,
        component,
        'user_inputs' as driver,
        moved.starting_population,
        moved.migrants - coalesce(sum(ours.people), 0) as people
    from moved
    left join ours using (geoid, year, component)
    group by geoid, year, component, moved.starting_population, moved.migrants
),

drivers as (
    select * from ours
    union all
    select * from theirs
    where abs(people) > 1e-10 * greatest(starting_population, 1e4)
)

select
    geoid,
    year,
    driver,
    component,
    people / nullif(starting_population, 0) as rate,
    people,
    {{ county_key() }} as area_key
from drivers
order by geoid, year, component, driver

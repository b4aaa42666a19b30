/*
Every move between counties leaves one and reaches another, so the nation's must sum to zero.
All of its counties are carried forward as totals, on the forecast's own formula, and the balance is
minus their mean domestic rate. It needs no ages, and so is the same whichever states are built.
*/

with launches as (
    select
        launches.launch_year,
        {{ last_path_year('launches') }} as last_year
    from {{ ref('int_launches') }} as launches
),

coefficients as (select * from {{ ref('forecast_coefficients') }}),

full_years as (
    select
        geoid,
        year,
        population,
        greatest(lag(population) over series, 1) as exposure,
        domestic_migration / exposure as domestic_rate,
        international_migration / exposure as international_rate,
        (births - deaths) / exposure as natural_rate,
        coalesce(group_quarters - lag(group_quarters) over series, 0)
        / exposure as group_quarters_rate
    from {{ ref('stg_census__national_totals') }}
    where births is not null
    window series as (partition by geoid, vintage order by year)
    qualify
        year > decade and vintage = max(vintage) over (partition by left(geoid, 2), decade, year)
),

counties as (
    select
        launch_year,
        last_year,
        geoid,
        population as launch_population,
        natural_rate,
        0 as older_share,
        0 as student_share,
        null::double as irs_rate
    from launches
    inner join full_years on launches.launch_year = full_years.year
    -- The 50 states and the District of Columbia have the codes up to 56.
    where left(geoid, 2) <= '56'
    qualify count(distinct left(geoid, 2)) over (partition by launch_year) = 51
),

history as (
    select
        counties.launch_year,
        full_years.*,
        counties.launch_year - full_years.year + 1 as recency
    from counties
    inner join full_years using (geoid)
    where full_years.year <= counties.launch_year
),

features as ({{ migration_features('history', 'counties') }}
),

rates as (
    select
        launch_year,
        geoid,
        years.year,
        min(counties.launch_population) as launch_population,
        sum({{ driver_rate('years.year') }}) filter (where component = 'domestic') as domestic_rate,
        ln(greatest(1 + min(counties.natural_rate) + sum({{ driver_rate('years.year') }}), 0.5))
            as log_growth
    from counties
    inner join features using (launch_year, geoid)
    inner join coefficients using (feature)
    cross join unnest(generate_series(launch_year + 1, counties.last_year)) as years (year)
    group by launch_year, geoid, years.year
),

sizes as (
    select
        *,
        launch_population * exp(sum(log_growth) over so_far - log_growth) as starting_population
    from rates
    window so_far as (partition by launch_year, geoid order by year)
)

select
    launch_year,
    year::integer as year,
    -weighted_avg(domestic_rate, starting_population) as rate
from sizes
group by all

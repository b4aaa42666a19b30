with ages as (select * from {{ ref('int_single_ages') }}),

rates as (select * from {{ ref('int_standard_rates') }}),

anchors as (
    select * from {{ ref('int_age_anchors') }}
    where is_anchor
),

history as (
    select * from {{ ref('int_county_history') }}
    where births is not null
),

-- The crude rates that the standard schedules would give at each observed age structure.
crude as (
    select
        launch_year,
        geoid,
        left(geoid, 2) as state_fips,
        year,
        weighted_avg(rates.fertility_rate, ages.population + 1e-9) as birth_rate,
        weighted_avg(1 - rates.survival_rate, ages.population + 1e-9)
        + birth_rate * avg(1 - rates.birth_survival_rate) as death_rate
    from ages
    inner join rates using (launch_year, geoid, sex, age)
    group by launch_year, geoid, year
),

drifts as (
    select
        crude.*,
        crude.year - anchors.previous_year as span,
        coalesce(ln(birth_rate / lag(birth_rate) over by_year) / span, 0) as birth_drift,
        coalesce(ln(death_rate / lag(death_rate) over by_year) / span, 0) as death_drift
    from crude
    inner join anchors using (launch_year, state_fips, year)
    window by_year as (partition by crude.launch_year, crude.geoid order by crude.year)
)

-- Each year reads its rates off the line into the next anchor, or on from the last one.
select
    history.launch_year,
    history.state_fips,
    history.geoid,
    history.year,
    history.births,
    history.deaths,
    coalesce(history.starting_population, history.population) * drifts.birth_rate
    * exp(drifts.birth_drift * (history.year - 1 - drifts.year)) as expected_births,
    coalesce(history.starting_population, history.population) * drifts.death_rate
    * exp(drifts.death_drift * (history.year - 1 - drifts.year)) as expected_deaths
from history
inner join drifts using (launch_year, geoid)
qualify
    row_number() over (
        partition by history.launch_year, history.geoid, history.year
        order by drifts.year < history.year, abs(drifts.year - history.year)
    ) = 1

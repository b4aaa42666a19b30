{{ config(database='scratch') }}

with counts as (select * from {{ ref('int_household_counts') }}),

history as (
    select
        *,
        unnest([geoid, state_fips]) as area
    from {{ ref('int_county_history') }}
),

-- Ages are kept in bands, cut wherever the national rates or a file of householders are.
starts as (
    select age_from from {{ ref('national_headship') }}
    union
    select age_from from counts
),

bands as (
    select
        ages.age,
        coalesce(starts.age_from, 0) as age_from
    from range(91) as ages (age)
    asof left join starts on ages.age >= starts.age_from
),

census_totals as (
    select
        geoid,
        make_date(decade, 4, 1) as observed_on,
        max_by(base_population, (vintage, is_intercensal)) as population
    from {{ ref('int_county_totals') }}
    group by all
),

counted as (
    select distinct
        launch_year,
        area,
        year,
        observed_on
    from counts
),

-- Each county of each counted area, with its total on the day, and the nearest year that has ages.
counties as (
    select
        counted.*,
        history.geoid,
        anchors.year as ages_year,
        coalesce(census_totals.population, history.population) as population
    from counted
    inner join history using (launch_year, area, year)
    inner join {{ ref('int_age_anchors') }} as anchors using (launch_year, state_fips)
    left join census_totals using (geoid, observed_on)
    where anchors.is_anchor
    qualify row_number() over (
        partition by launch_year, area, history.geoid, counted.observed_on
        order by abs(anchors.year - counted.year), anchors.year
    ) = 1
),

people as (
    select
        launch_year,
        geoid,
        ages.year as ages_year,
        bands.age_from,
        sum(ages.population) as people
    from {{ ref('int_single_ages') }} as ages
    inner join bands using (age)
    semi join counties
        on
            (ages.launch_year, ages.geoid, ages.year)
            = (counties.launch_year, counties.geoid, counties.ages_year)
    group by all
),

quartered_shares as (
    select
        launch_year,
        geoid,
        bands.age_from,
        sum(ages.group_quarters) / nullif(sum(ages.population), 0) as share
    from {{ ref('int_held_ages') }} as ages
    inner join bands using (age)
    semi join counties using (launch_year, geoid)
    group by all
),

quartered_totals as (
    select
        launch_year,
        geoid,
        year as ages_year,
        sum(population order by type) as total
    from {{ ref('int_group_quarters_sizes') }}
    group by all
),

-- Each band has its launch share in group quarters, scaled to the total of the count's year.
counted_bands as (
    select
        launch_year,
        counties.area,
        counties.observed_on,
        geoid,
        age_from,
        counties.population * people.people / nullif(sum(people.people) over county, 0) as everyone,
        quartered_totals.total * people.people * quartered_shares.share
        / nullif(sum(people.people * quartered_shares.share) over county, 0) as quartered
    from counties
    inner join people using (launch_year, geoid, ages_year)
    left join quartered_shares using (launch_year, geoid, age_from)
    left join quartered_totals using (launch_year, geoid, ages_year)
    window county as (partition by launch_year, counties.area, geoid, counties.observed_on)
)

select
    launch_year,
    area,
    observed_on,
    age_from,
    sum(greatest(everyone - coalesce(quartered, 0), 0) order by geoid) as household_population
from counted_bands
group by all

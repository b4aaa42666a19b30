{{ config(database='scratch') }}

with choices as (
    select * from {{ ref('int_age_choices') }}
    where purpose = 'races'
),

counts as (select * rename (geoid as source_geoid) from {{ ref('int_age_counts') }}),

bands as (
    select
        launch_year,
        geoid,
        year,
        race_scheme,
        sex,
        race,
        least(age_from, 90) as age_from,
        least(coalesce(age_to, 90), 90) as age_to,
        sum(counts.population * choices.share) as population
    from choices
    inner join counts using (source, edition, vintage, observed_on, source_geoid)
    group by all
),

-- The trace of the whole county's mix decides only where a band is empty.
traces as (
    select
        launch_year,
        geoid,
        year,
        race,
        1e-15 * (sum(population) + 1e-6) as trace
    from bands
    group by all
),

weighted as (
    select
        bands.*,
        bands.population + traces.trace as weight
    from bands
    inner join traces using (launch_year, geoid, year, race)
),

band_weights as (
    select
        launch_year,
        geoid,
        year,
        sex,
        age_from,
        sum(weight) as band_weight
    from weighted
    group by all
)

select
    weighted.* exclude (population, weight),
    weighted.weight / band_weights.band_weight as share
from weighted
inner join band_weights using (launch_year, geoid, year, sex, age_from)

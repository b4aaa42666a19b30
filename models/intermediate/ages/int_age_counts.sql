{{ config(database='scratch') }}

with observations as ({{ age_observations(by_race=true) }}
),

choices as (select * from {{ ref('int_age_choices') }}),

chosen as (
    select distinct
        source,
        edition,
        vintage,
        observed_on,
        source_geoid as geoid
    from choices
),

counts as (
    select observations.* exclude (is_intercensal, file_name)
    from observations
    semi join chosen using (source, edition, vintage, observed_on, geoid)
),

-- In SEER's files alone, a missing cell is a zero.
seer_counts as (
    select * from counts
    where source = 'seer'
),

seer_cells as (
    select distinct
        source,
        edition,
        vintage,
        sex,
        race,
        age_from,
        age_to
    from seer_counts
),

seer_zeros as (
    select
        seer_cells.*,
        chosen.observed_on,
        chosen.geoid,
        0 as population
    from seer_cells
    inner join chosen using (source, edition, vintage)
    anti join seer_counts using (source, edition, vintage, observed_on, geoid, sex, race, age_from)
)

select * from counts
union all by name
select * from seer_zeros

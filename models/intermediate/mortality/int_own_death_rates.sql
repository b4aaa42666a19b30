{% set table = 'geoid, year, sex, race' %}

with bands as (
    select
        *,
        coalesce(geoid, '') as area,
        {{ method_parameter('reliable_deaths', 10) }} as reliable_deaths
    from {{ ref('stg_own__deaths') }}
    where age_to is not null
),

own_tables as (
    select distinct
        area,
        year,
        sex,
        race
    from bands
),

given as ({{ given_life_tables() }}
),

excluded as (
    select year from {{ ref('excluded_years') }}
    where measure = 'mortality'
),

-- Each table of deaths takes as its standard the life table that is most like it.
standard_ages as (
    select
        own.*,
        given.file_name as standard_file_name,
        given.year as standard_year,
        given.age,
        -ln(1 - if(given.is_open, null, nullif(given.qx, 1))) as standard_rate
    from own_tables as own
    inner join given
        on
            own.sex = given.sex
            and given.race in (own.race, 'all')
            and starts_with(own.area, coalesce(given.geoid, ''))
    -- The ages of one life table tie.
    qualify rank() over (
        partition by own.area, own.year, own.sex, own.race
        order by
            greatest(given.year, own.year) asc,
            given.year in (select excluded.year from excluded) asc,
            given.race = own.race desc,
            length(given.geoid) desc nulls last,
            given.year desc,
            given.precedence asc
    ) = 1
),

compared as (
    select
        bands.*,
        min(standard_ages.standard_file_name) as standard_file_name,
        min(standard_ages.standard_year) as standard_year,
        nullif(avg(standard_ages.standard_rate order by standard_ages.age), 0) as standard_rate
    from bands
    left join standard_ages
        on
            (bands.area, bands.year, bands.sex, bands.race)
            = (standard_ages.area, standard_ages.year, standard_ages.sex, standard_ages.race)
            and standard_ages.age between bands.age_from and bands.age_to
    group by all
),

-- The standard is first brought to the level of the whole table, by the rule used for each band.
levelled as (
    select
        *,
        sum(deaths) filter (where standard_rate is not null) over whole as table_deaths,
        sum(population * standard_rate) over whole as table_expected,
        greatest(reliable_deaths - table_deaths, 0) as table_lacks,
        standard_rate * (table_deaths + table_lacks) / nullif(table_expected + table_lacks, 0)
            as levelled_rate
    from compared
    window whole as (partition by {{ table }})
)

-- A sparse band gains the deaths that it lacks, and the people who would have them at the standard.
select
    {{ table }},
    age_from,
    age_to,
    file_name,
    deaths,
    deaths < reliable_deaths as is_sparse,
    is_sparse and coalesce(levelled_rate > 0, false) as is_shrunk,
    if(
        is_shrunk,
        reliable_deaths / (population + (reliable_deaths - deaths) / levelled_rate),
        deaths / nullif(population, 0)
    ) as death_rate,
    if(is_shrunk, standard_file_name, null) as standard_file_name,
    if(is_shrunk, greatest(year, standard_year), year) as known_in_year
from levelled

{{ config(database='scratch') }}
{% set any_father = method_parameter('any_father_share', 0.1) %}
{% set prior = method_parameter('prior_race_children', 100) %}

with base as (select * from {{ ref('int_base_population') }}),

women as (select * from {{ ref('int_base_women') }}),

schedules as (select * from {{ ref('int_fertility_schedules') }}),

immigrant_races as (select * from {{ ref('int_immigrant_races') }}),

-- Each year's immigrant children stay among the under-fives until they turn five.
immigrant_children as (
    select
        history.launch_year,
        history.geoid,
        greatest(avg(history.international_rate * history.exposure), 0) * (
            select sum(ages.share * (5 - ages.age)) from {{ ref('immigrant_ages') }} as ages
            where ages.age < 5
        ) as children
    from {{ ref('int_migration_history') }} as history
    where history.recency <= 5
    group by history.launch_year, history.geoid
),

residents as (
    select
        launch_year,
        geoid,
        race,
        sum(population) filter (where age < 5) as children,
        sum(population) filter (where sex = 'Male' and age between 20 and 44) + 1e-9 as men
    from base
    group by all
),

mothers as (
    select
        launch_year,
        geoid,
        race,
        sum(women.household_women * schedules.fertility_rate) + 1e-9 as births
    from women
    inner join schedules using (launch_year, geoid, race, age)
    group by all
),

races as (
    select
        launch_year,
        geoid,
        race,
        mothers.births,
        residents.men / sum(residents.men) over county as father_share,
        residents.children - least(
            coalesce(immigrant_children.children, 0) * immigrant_races.share, residents.children / 2
        ) as born_children,
        bool_or(race = 'two_or_more') over county as has_two_or_more
    from residents
    inner join mothers using (launch_year, geoid, race)
    inner join immigrant_races using (launch_year, geoid, race)
    left join immigrant_children using (launch_year, geoid)
    window county as (partition by launch_year, geoid)
),

-- Some fathers are of the mother's race for certain; the others are any man of the county.
parents as (
    select
        launch_year,
        geoid,
        mother.race as mother_race,
        mother.births as mother_births,
        {{ any_father }} * father.father_share
        + if(mother.race = father.race, 1 - {{ any_father }}, 0) as share,
        case
            when mother.race = father.race then [mother.race]
            when 'hispanic' in (mother.race, father.race) then ['hispanic']
            when mother.has_two_or_more then ['two_or_more']
            else [mother.race, father.race]
        end as child_races
    from races as mother
    inner join races as father using (launch_year, geoid)
),

first_guess as (
    select
        launch_year,
        geoid,
        parents.mother_race,
        parents.mother_births,
        children.race,
        sum(
            if(children.race in parents.child_races, parents.share / len(parents.child_races), 0)
        ) as share
    from parents
    inner join races as children using (launch_year, geoid)
    group by all
),

-- The county's young children by race, as observed and as the first guess would divide them.
compared as (
    select
        launch_year,
        left(geoid, 2) as state_fips,
        geoid,
        race,
        races.born_children as observed,
        sum(first_guess.mother_births * first_guess.share) as guessed,
        guessed / sum(guessed) over county * sum(observed) over county as expected
    from first_guess
    inner join races using (launch_year, geoid, race)
    group by launch_year, geoid, race, races.born_children
    window county as (partition by launch_year, geoid)
),

state_factors as (
    select
        launch_year,
        state_fips,
        race,
        (sum(observed) + {{ prior }}) / (sum(expected) + {{ prior }}) as factor
    from compared
    group by launch_year, state_fips, race
),

factors as (
    select
        launch_year,
        compared.geoid,
        race,
        state_factors.factor * (compared.observed + {{ prior }})
        / (compared.expected * state_factors.factor + {{ prior }}) as factor
    from compared
    inner join state_factors using (launch_year, state_fips, race)
),

fitted as (
    select
        first_guess.* rename (share as guessed_share),
        first_guess.share * factors.factor as weight
    from first_guess
    inner join factors using (launch_year, geoid, race)
)

-- A mother's weights, scaled to 1, divide her births. Their sum moves her race's fertility, but
-- only against the other races: the county's births stay the same.
select
    launch_year,
    geoid,
    mother_race,
    race,
    weight / sum(weight) over mother as share,
    sum(weight) over mother * sum(mother_births * guessed_share) over county
    / sum(mother_births * weight) over county as fertility_level
from fitted
window
    mother as (partition by launch_year, geoid, mother_race),
    county as (partition by launch_year, geoid)

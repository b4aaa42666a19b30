with history as (select * from {{ ref('int_migration_history') }}),

levels as (select * from {{ ref('int_migration_levels') }}),

ages as (
    select
        launch_year,
        geoid,
        weighted_avg((age >= 45)::integer, population + 1e-9) as older_share,
        sum(held * (age between 18 and 24)::integer) / (sum(population) + 1e-9) as student_share
    from {{ ref('int_held_ages') }}
    group by all
),

counties as (
    select
        launch_year,
        geoid,
        levels.launch_population,
        ages.older_share,
        ages.student_share,
        if(levels.domestic_source = 'irs', levels.domestic_rate, null) as irs_rate
    from levels
    inner join ages using (launch_year, geoid)
)

{{ migration_features('history', 'counties') }}

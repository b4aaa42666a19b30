with projected as (
    {{ published(ref('int_area_households')) }}
    order by scenario, geo_level, geoid, year
),

age_groups as (
    select
        scenario,
        geo_level,
        geoid,
        year,
        {{ area_key() }} as area_key,
        unnest(range(15, 90, 10)::integer[]) as age_from,
        unnest(households_by_group) as households,
        unnest(people_by_group) as household_population
    from projected
)

select
    scenario,
    geo_level,
    geoid,
    year,
    age_from || if(age_from = 85, '+', '-' || age_from + 9) as age_group,
    age_from,
    nullif(age_from, 85) + 9 as age_to,
    households,
    household_population,
    households
    / {{ if_anyone('household_population') }} as headship_rate,
    area_key
from age_groups

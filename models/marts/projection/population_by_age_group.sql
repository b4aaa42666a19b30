with age_groups as ({{ published(ref('int_area_age_groups')) }}
),

areas as (select * from {{ ref('int_areas') }}),

named as (
    select
        age_groups.*,
        areas.name
    from age_groups
    inner join areas using (geo_level, geoid)
    order by age_groups.scenario, geo_level, geoid, age_groups.year, age_groups.race, age_groups.sex
)

select
    scenario,
    geo_level,
    geoid,
    name,
    year,
    unnest([age || if(age < 90, '-' || (age + 4), '+') for age in range(0, 91, 5)]) as age_group,
    unnest(range(0, 91, 5)::integer[]) as age_from,
    unnest(range(4, 90, 5)::integer[]) as age_to,
    sex,
    race,
    unnest(by_group) as population,
    {{ area_key() }} as area_key
from named

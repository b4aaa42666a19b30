-- From the files' own county codes, so that it runs across a change of boundaries.
with totals as (
    select * from {{ ref('stg_census__national_totals') }}
    where births is not null and year > decade
)

select
    left(geoid, 2) as state_fips,
    year,
    sum(domestic_migration) / greatest(sum(population), 1) as domestic_rate,
    sum(international_migration) / greatest(sum(population), 1) as international_rate
from totals
group by state_fips, year, vintage
qualify row_number() over (partition by state_fips, year order by vintage desc) = 1

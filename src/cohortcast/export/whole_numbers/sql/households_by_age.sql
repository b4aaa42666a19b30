{% from "_macros.sql" import replaced, shared_out, with_sums %}
{% set figures = ['households', 'household_population'] %}
with parts as (
    from exact.households_by_age
    join (
        select scenario, geo_level, geoid, year, households as total
        from whole.household_projection
        where geo_level = 'county'
    ) using (scenario, geo_level, geoid, year)
),

-- No age has more householders than people.
counties as (
    select * replace (greatest(round(household_population), households) as household_population)
    from ({{ shared_out('parts', 'households', 'total', 'scenario, geoid, year', 'age_from') }})
)

select * replace ({{ replaced(figures) }})
from {{ with_sums('households_by_age', 'counties', 'scenario, year, age_from', figures) }}
order by scenario, geo_level, geoid, year, age_from

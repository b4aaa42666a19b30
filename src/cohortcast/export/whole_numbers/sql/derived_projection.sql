{% from "_macros.sql" import with_sums, within_state %}
{% set keys = 'scenario, year, measure' %}
with counties as (
    select geoid, {{ keys }}, {{ within_state('value', keys) }} as value
    from exact.derived_projection
    where geo_level = 'county'
)

select * replace (whole_value::bigint as value)
from {{ with_sums('derived_projection', 'counties', keys, ['value']) }}
order by scenario, geo_level, geoid, measure, year

{% from "_macros.sql" import shared_out %}
{% set keys = 'scenario, share_method, place_geoid, year' %}
with groups as (
    from exact.place_projection_by_age
    join (select {{ keys }}, population as whole_total from whole.place_projection) using ({{ keys }})
)

{{ shared_out('groups', 'population', 'whole_total', keys, 'sex, age_from') }}
order by place_geoid, scenario, year, sex, age_from

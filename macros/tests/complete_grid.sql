{#
Each county has every one of its cohorts exactly once, so this is a key test too.
With `projected`, that holds in every scenario and year.

Counting the cells and summing their hashes needs no memory for each row, however large the table.
#}
{% test complete_grid(model, cells=['race', 'sex', 'age'], ages=[0, 90], projected=false) %}

{%- set groups = 'geoid, scenario, year' if projected else 'geoid' %}
{%- set fingerprint = '(count(*), sum((hash(' ~ cells | join(', ') ~ ') >> 24)::bigint))' %}

with cohorts as (
    select distinct launch_year, end_year, geoid, {{ cells | join(', ') }}
    from {{ ref('int_engine_rows') }}
    cross join (select unnest(range({{ ages[0] }}, {{ ages[1] }} + 1))::integer as age)
    where is_published and is_shown
),

counties as (
    select launch_year, end_year, geoid, {{ fingerprint }} as expected_cells
    from cohorts
    group by all
),

expected as (
    select {{ groups }}, expected_cells
    from counties
    {%- if projected %}
    cross join {{ ref('int_scenarios') }}
    cross join unnest(range(launch_year, end_year + 1)) as years (year)
    {%- endif %}
),

found as (
    select {{ groups }}, {{ fingerprint }} as found_cells
    from {{ model }}
    group by all
)

select {{ groups }}
from expected
full join found using ({{ groups }})
where expected_cells is distinct from found_cells

{% endtest %}

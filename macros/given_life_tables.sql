{# Every staged life table in one shape. The lower `precedence` wins a tie. #}
{% macro given_life_tables() -%}
    {%- for source in ['own', 'nchs', 'ssa', 'seer'] %}
    {{ 'union all by name' if not loop.first }}
    select '{{ source }}' as source, {{ loop.index }} as precedence, *
    from {{ ref('stg_' ~ source ~ '__life_tables') }}
    {%- endfor %}
{%- endmacro %}

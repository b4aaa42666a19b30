{# Whether the flows that end in this year come from the IRS's newer way of matching returns. #}
{% macro is_new_irs_matching(year) -%}
    {{ year }} >= {{ method_parameter('irs_new_matching_year', 2023) }}
{%- endmacro %}

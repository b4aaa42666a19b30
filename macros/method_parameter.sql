{#
A row of seeds/method_parameters.csv. Rows added since version 0.1 name a `default`, which applies
when an edited copy of the seed lacks them. A test holds each default to the shipped seed.
#}
{% macro method_parameter(name, default=none) -%}
    {%- set value -%}
    (select seed.value from {{ ref('method_parameters') }} as seed where seed.parameter = '{{ name }}')
    {%- endset -%}
    {{ value if default is none else 'coalesce(' ~ value ~ ', ' ~ default ~ ')' }}
{%- endmacro %}

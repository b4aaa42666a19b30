{# For a divisor. An emptied county keeps a trace of rounding, and a ratio to that would be noise. #}
{% macro if_anyone(people) -%}
    case when {{ people }} > 1e-6 then {{ people }} end
{%- endmacro %}

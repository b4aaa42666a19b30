{# The people from one age to another, both included; a null `age_to` is open.
   Item a of up_to_age counts the people younger than a. #}
{% macro people_aged(age_from, age_to='null') -%}
    (up_to_age[coalesce({{ age_to }}, 90) + 1] - coalesce(up_to_age[{{ age_from }}], 0))
{%- endmacro %}

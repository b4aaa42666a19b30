{#
A row of seeds/method_parameters.csv. Rows added since version 0.1 name a `default`, which applies
when an edited copy of the seed lacks them. A test holds each default to the shipped seed.
#}
{% macro method_parameter(name, default=none) -%}
    {%- set former_names = {
        'prior_births_or_deaths': 'prior_events',
        'prior_latest_births_or_deaths': 'prior_latest_events',
    } -%}
    {%- set value -%}
    (select seed.value from {{ ref('method_parameters') }} as seed where seed.parameter in ('{{ name }}', '{{ former_names.get(name, name) }}'))
    {%- endset -%}
    {{ value if default is none else 'coalesce(' ~ value ~ ', ' ~ default ~ ')' }}
{%- endmacro %}

{# One column that joins a table to `geographies`, for BI tools that cannot join on two. #}
{% macro area_key(geo_level='geo_level', geoid='geoid') -%}
    {{ geo_level }} || ':' || {{ geoid }}
{%- endmacro %}


{% macro county_key(geoid='geoid') -%}
    'county:' || {{ geoid }}
{%- endmacro %}

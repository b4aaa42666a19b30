{# Where a row of the user's came from, as the public tables cite it. #}
{% macro row_source() -%}
    file_name || coalesce(', row ' || row_number, '')
{%- endmacro %}


{# A migration count or rate for everyone sets an area's level, and leaves its age pattern. #}
{% macro sets_migration_level() -%}
    (
        measure in ('net_migration', 'migration_rate')
        and sex is null and race is null
        and coalesce(age_from, 0) = 0 and coalesce(age_to, 90) >= 90
    )
{%- endmacro %}


{# The paths run past the last published year if a control total lies there, to measure its gap. #}
{% macro last_path_year(launches) -%}
    greatest({{ launches }}.end_year, (
        select max(controls.year_from) from {{ ref('int_own_assumptions') }} as controls
        where controls.is_used and controls.measure = 'control_total' and {{ launches }}.is_published
    ))
{%- endmacro %}

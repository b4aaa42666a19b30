{# A row of int_own_assumptions, with its `area` by name, as a sentence. An empty key is "all". #}
{% macro assumption_in_words() -%}
    {%- set figure = "format('{:,.10g}', value)" -%}
    {%- set signed = "if(value > 0, '+', '') || " ~ figure -%}
    {%- set people -%}
        concat_ws(
            ' ',
            race,
            coalesce(lower(sex) || 's', if(measure = 'fertility_rate', 'females', 'people')),
            case
                when age_from is null and age_to is null then 'of all ages'
                when age_to is null then format('aged {} and over', age_from)
                when age_from = age_to then format('aged {}', age_from)
                else format('aged {}-{}', coalesce(age_from, 0), age_to)
            end
        )
    {%- endset -%}
    {%- set group = "coalesce(' for ' || nullif(concat_ws(' ', race, lower(sex) || 's'), ''), '')" -%}
    {%- set is_target = "measure not in ('fertility_rate', 'survival_rate', 'migration_rate',
        'net_migration', 'event', 'control_total')" -%}
    concat(
        area,
        ': ',
        case measure
            when 'event'
                then concat(
                    {{ signed }}, ' ', {{ people }},
                    ' in ' || replace(type, '_', ' ') || ' group quarters'
                )
            when 'control_total' then format('held to {:,.0f} people', value)
            when 'net_migration'
                then 'net migration of ' || {{ signed }} || ' ' || {{ people }} || ' a year'
            when 'tfr' then 'a total fertility rate of ' || {{ figure }} || {{ group }}
            when 'life_expectancy' then 'a life expectancy of ' || {{ figure }} || {{ group }}
            when 'group_quarters'
                then {{ figure }} || ' people in ' || replace(type, '_', ' ') || ' group quarters'
            when 'household_size' then {{ figure }} || ' people to a household'
            when 'vacancy_rate' then 'a vacancy rate of ' || {{ figure }}
            else 'a ' || replace(measure, '_', ' ') || ' of ' || {{ figure }} || ' for ' || {{ people }}
        end,
        case
            when not (has_year_from or has_year_to) then ' in all years'
            when not has_year_from then format(' in all years to {}', year_to)
            when {{ is_target }} and year_from = year_to then format(' by {}', year_to)
            when not has_year_to then format(' from {} on', year_from)
            when year_from = year_to then format(' in {}', year_to)
            else format(' in {}-{}', year_from, year_to)
        end,
        coalesce(', in scenario ' || scenario, ', in every scenario')
    )
{%- endmacro %}

{# The formulas of docs/ranges.md. A range runs from figure x exp(-w) to figure x exp(w). #}

{% macro bounds(figure, half_width, level) -%}
    {{ figure }} * exp(-{{ half_width }}) as lower_{{ level }},
    {{ figure }} * exp({{ half_width }}) as upper_{{ level }}
{%- endmacro %}


{# The error that a part of the population would have even if the total were right.
   `fits` is a row of seeds/part_intervals.csv. #}
{% macro own_error(fits, level, years, people) -%}
    {{ fits }}.own_{{ level }} * ({{ years }}) ** {{ fits }}.log_years
    * (greatest({{ people }}, 1) / 10000) ** {{ fits }}.log_population
{%- endmacro %}


{# The total's error and the part's own are independent. A part that is everyone, and so leaves no
   `rest`, has the total's range. #}
{% macro part_half_width(total_half_width, exposure, own, rest=1) -%}
    sqrt(
        ({{ total_half_width }} * (1 + {{ rest }} * ({{ exposure }} - 1))) ** 2
        + (sign({{ total_half_width }}) * {{ rest }} * {{ own }}) ** 2
    )
{%- endmacro %}


{# The rows of a table of households by launch, scenario, area and year, with the four bounds. #}
{% macro with_household_ranges(given) -%}
    select
        {{ given }}.*,
        {%- for level in [80, 95] %}
        {{ bounds(
            given ~ '.households',
            part_half_width(
                'totals.half_width_' ~ level,
                'fits.exposure',
                own_error('fits', level, 'totals.error_years', given ~ '.households')
            ),
            level
        ) }}{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ given }}
    left join {{ ref('int_area_projection') }} as totals
        using (launch_year, scenario, geo_level, geoid, year)
    left join {{ ref('part_intervals') }} as fits on fits.part = 'households'
{%- endmacro %}

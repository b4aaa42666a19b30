{{ config(database='scratch') }}
{% set keys = 'launch_year, geo_level, geoid, year' %}

with parts as (select * from {{ ref('int_age_group_parts') }}),

totals as (
    select * from {{ ref('int_area_projection') }}
    where scenario = 'forecast'
),

fits as (select * from {{ ref('part_intervals') }}),

age_groups as (
    select
        {{ keys }},
        age_group,
        sum(people) as population
    from parts
    where part != 'births'
    group by all
),

-- A group's exposure and own error are those of its parts, weighted by their people.
errors as (
    select
        {{ keys }},
        age_group,
        age_groups.population,
        totals.half_width_80 as total_80,
        totals.half_width_95 as total_95,
        1 - age_groups.population / greatest(totals.population, 1e-9) as rest,
        sum(parts.people * fits.exposure) / greatest(age_groups.population, 1e-9) as exposure,
        {% for level in [80, 95] %}
            sum(
                parts.people * {{ own_error(
                    'fits', level,
                    'coalesce(parts.years_to_birth, totals.error_years)', 'age_groups.population'
                ) }}
            ) / greatest(age_groups.population, 1e-9) as own_{{ level }},
        {% endfor %}
        year - launch_year > min(fits.longest_horizon) as is_extrapolated
    from parts
    inner join age_groups using ({{ keys }}, age_group)
    inner join totals using ({{ keys }})
    inner join fits using (part)
    group by {{ keys }}, age_group, age_groups.population, total_80, total_95, rest
)

select
    {{ keys }},
    'forecast' as scenario,
    age_group,
    population,
    {% for level in [80, 95] %}
        {{ bounds(
            'population', part_half_width('total_' ~ level, 'exposure', 'own_' ~ level, 'rest'), level
        ) }},
    {% endfor %}
    is_extrapolated
from errors

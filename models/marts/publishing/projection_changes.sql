{#- Each component, with its sign in the balance of the population. #}
{% set components = {
    'births': 1, 'deaths': -1, 'domestic_migration': 1, 'international_migration': 1,
    'adjustment': 1
} %}

with earlier as (select * from {{ ref('int_earlier_projections') }}),

lead_scenario as (
    select scenario from {{ ref('published_scenarios') }}
    where is_lead
),

ours as (
    select * from {{ ref('population_summary') }}
    semi join lead_scenario using (scenario)
    left join {{ ref('components_of_change') }} using (scenario, geo_level, geoid, year)
),

differences as (
    select
        earlier.source,
        ours.scenario,
        earlier.scenario as earlier_scenario,
        geo_level,
        geoid,
        year,
        ours.population,
        earlier.population as earlier_population,
        {% for component, sign in components.items() %}
            {{ sign }} * (ours.{{ component }} - earlier.{{ component }}) as {{ component }},
        {% endfor %}
        min(year) over (partition by earlier.source) as launch_year
    from ours
    inner join earlier using (geo_level, geoid, year)
)

-- Both projections balance, so the gap in a year is the gap at the later launch plus the gaps in
-- each component since.
select
    source,
    scenario,
    earlier_scenario,
    geo_level,
    geoid,
    year,
    launch_year,
    population,
    earlier_population,
    population - earlier_population as difference,
    first(population - earlier_population) over so_far as from_launch_population,
    {% for component in components %}
        sum(if(year > launch_year, {{ component }}, 0)) over so_far as from_{{ component }},
    {% endfor %}
    {{ area_key() }} as area_key
from differences
window so_far as (partition by source, geo_level, geoid order by year)
order by source, geo_level, geoid, year

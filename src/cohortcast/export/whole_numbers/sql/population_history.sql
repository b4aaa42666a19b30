{% from "_macros.sql" import replaced, with_sums, within_state %}
{% set flows = ['births', 'deaths', 'domestic_migration', 'international_migration', 'residual'] %}
{% set figures = ['population', 'closure'] + flows %}
with rounded as (
    select
        geoid, year, closure,
        {{ within_state('population', 'year') }} as population,
        {% for flow in flows %}round({{ flow }}) as {{ flow }},{% endfor %}
    from exact.population_history
    where geo_level = 'county'
),

-- The closure is what the components leave unexplained, so it takes up the rounding.
counties as (
    select * replace (
        if(closure is null, null, coalesce(
            population - lag(population) over (partition by geoid order by year)
            - births + deaths - domestic_migration - international_migration - residual,
            round(closure)
        )) as closure
    )
    from rounded
)

select * replace ({{ replaced(figures) }})
from {{ with_sums('population_history', 'counties', 'year', figures) }}
order by geo_level, geoid, year

{#
Every staged count of people by age, in one shape. A macro, because the union is too large to be
worth storing. A source, edition and date name one series of counts.

The Census race file is staged wide. `by_race=false` sums its races, which is six times cheaper.
#}
{% macro age_observations(by_race) -%}
    {%- set races = ['white', 'black', 'aian', 'asian_pi', 'two_or_more', 'hispanic'] -%}
    {%- for source in ['single_ages', 'age_groups', 'race_ages'] %}
    select
        'census_{{ source }}' as source,
        if(is_intercensal, 'intercensal', 'postcensal') as edition,
        vintage,
        is_intercensal,
        geoid,
        observed_on,
        sex,
        age_from,
        age_to,
        file_name,
        {%- if source != 'race_ages' %}
        'all' as race,
        population
        {%- elif by_race %}
        race,
        population
        {%- else %}
        'all' as race,
        {{ races | join(' + ') }} as population
        {%- endif %}
    from {{ ref('stg_census__' ~ source) }}
    {%- if source == 'race_ages' and by_race %}
    unpivot (population for race in ({{ races | join(', ') }}))
    {%- endif %}
    union all by name
    {%- endfor %}
    -- SEER revises earlier years after each census, as an intercensal series does.
    select 'seer' as source, file_name as edition, 0 as vintage, true as is_intercensal, *
    from {{ ref('stg_seer__population') }}
    union all by name
    select
        'own' as source,
        if(race = 'all', 'all races', 'by race') as edition,
        0 as vintage,
        false as is_intercensal,
        *
    from {{ ref('stg_own__population') }}
{%- endmacro %}

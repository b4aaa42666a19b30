{# Table macros for common questions, kept in the file. See docs/queries.md.
   They name no database, so they work whatever the file is called. #}
{% macro sql_help() %}

{% set area_ages %}
    select
        ages.scenario, areas.geo_level, areas.geoid, areas.name,
        ages.year, ages.age, ages.sex, ages.race, sum(ages.population) as population
    from geographies as areas
    inner join geographies as counties
        on counties.geo_level = 'county'
    left join region_counties as regions
        on areas.area_key = regions.area_key and counties.geoid = regions.county_geoid
    inner join population_projection as ages on counties.geoid = ages.geoid
    where areas.geoid = case areas.geo_level
        when 'state' then counties.state_fips
        when 'metro' then counties.metro_geoid
        when 'region' then regions.geoid
        else counties.geoid
    end and areas.geoid = (
        select coalesce(
            any_value(geoid),
            error('There is no area ' || area || '. Give a geoid from geographies, in quotes.')
        )
        from geographies
        where geoid = area::varchar
    )
    group by all
{% endset %}

{% set by_sex %}
    sum(population) as population,
    sum(population) filter (where sex = 'Male') as male,
    sum(population) filter (where sex = 'Female') as female
{% endset %}

{% set birth_cohort %}
    select scenario, geo_level, geoid, name, year, age, {{ by_sex }}
    from ({{ area_ages }})
    where age = year - born and age < 90
    group by all
    order by all
{% endset %}

{% set age_range %}
    select scenario, geo_level, geoid, name, year, {{ by_sex }}
    from ({{ area_ages }})
    where age between youngest and case
        when youngest between 0 and oldest and oldest <= 90 then oldest
        else error('Ages run from 0 to 90, which means 90 and over. Give the youngest first.')
    end
    group by all
    order by all
{% endset %}

{{ return([
    {
        'name': 'area_ages', 'parameters': 'area', 'query': area_ages,
        'comment': 'A state, metro, region or county, given by its code, by single age, sex and race.',
    },
    {
        'name': 'birth_cohort', 'parameters': 'area, born', 'query': birth_cohort,
        'comment': 'Those born in the year to July 1 of `born`, each year until they are 89.',
    },
    {
        'name': 'age_range', 'parameters': 'area, youngest, oldest', 'query': age_range,
        'comment': 'People from one age to another, both included. 90 means 90 and over.',
    },
]) }}

{% endmacro %}


{% macro store_sql_help() %}

{# DuckDB checks a macro as it stores it, and a build of a few models may lack these tables. #}
{% if execute
    and adapter.get_relation(target.database, 'main', 'geographies')
    and adapter.get_relation(target.database, 'main', 'region_counties')
    and adapter.get_relation(target.database, 'main', 'population_projection') %}
    {% for help in sql_help() %}
        create or replace macro main.{{ help.name }}({{ help.parameters }}) as table {{ help.query }};
        comment on macro table main.{{ help.name }} is '{{ help.comment }}';
    {% endfor %}
{% endif %}

{% endmacro %}

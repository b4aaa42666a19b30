{% from "_macros.sql" import replaced, with_sums, within_state %}
{% set figures = ['births', 'deaths', 'domestic_migration', 'international_migration', 'adjustment'] %}
with changes as (
    select
        scenario, geo_level, geoid, year,
        whole_total - lag(whole_total) over (partition by scenario, geoid order by year) as change
    from whole.totals
    where geo_level = 'county'
),

rounded as (
    select
        scenario, geoid, year, change,
        abs(domestic_migration) > 1e-6 as has_migration,
        {% for figure in figures %}
        {{ within_state(figure, 'scenario, year') }} as {{ figure }},
        {% endfor %}
    from exact.components_of_change
    join changes using (scenario, geo_level, geoid, year)
),

-- The components must add up to the change in the rounded total. Domestic migration, which is the
-- least certain, takes what is left over; in a scenario without any, the adjustment does.
counties as (
    select * replace (
        domestic_migration + if(has_migration, left_over, 0) as domestic_migration,
        adjustment + if(has_migration, 0, left_over) as adjustment
    )
    from (
        select
            *,
            change - births + deaths - domestic_migration - international_migration - adjustment
                as left_over
        from rounded
    )
)

select * replace ({{ replaced(figures) }})
from {{ with_sums('components_of_change', 'counties', 'scenario, year', figures) }}
order by scenario, geo_level, geoid, year

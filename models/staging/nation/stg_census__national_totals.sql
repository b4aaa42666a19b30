{{ config(database='scratch') }}

with cells as (
    unpivot (
        select
            {{ county_geoid('state', 'county') }} as geoid,
            cast(decade as integer) as decade,
            cast(vintage as integer) as vintage,
            cast(
                columns(
                    '^(popestimate|births|deaths|domesticmig|internationalmig|gqestimates)\d{4}$'
                ) as double
            )
        from {{ source('nation', 'county_totals') }}
        where not cast(is_intercensal as boolean) and cast(county as integer) > 0
    )
    on columns('\d{4}$')
    into name heading value figure
)

select
    geoid,
    decade,
    vintage,
    cast(right(heading, 4) as integer) as year,
    min(figure) filter (where starts_with(heading, 'popestimate')) as population,
    min(figure) filter (where starts_with(heading, 'births')) as births,
    min(figure) filter (where starts_with(heading, 'deaths')) as deaths,
    min(figure) filter (where starts_with(heading, 'domesticmig')) as domestic_migration,
    min(figure) filter (where starts_with(heading, 'internationalmig')) as international_migration,
    min(figure) filter (where starts_with(heading, 'gqestimates')) as group_quarters
from cells
group by all

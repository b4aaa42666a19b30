with given as (
    select distinct
        file_name,
        concat_ws(
            ': ',
            coalesce(
                source,
                regexp_replace(
                    parse_filename(regexp_replace(file_name, ' \[.*\]$', '')),
                    '(\.[A-Za-z]{2,4})+$',
                    ''
                )
            ),
            scenario
        ) as source,
        {{ area_geoid('geoid') }} as geoid,
        cast(year as integer) as year,
        cast(population as double) as population
    from {{ source('own', 'other_projections') }}
),

-- The sheets of one workbook are one projection, unless they disagree.
disagreeing as (
    select source from given
    group by source, geoid, year
    having min(population) <> max(population)
),

named as (
    select
        given.* replace (
            if(source in (from disagreeing), source || ' (' || file_name || ')', source) as source
        )
    from given
)

select
    source,
    geoid,
    year,
    min(population) as population,
    list(file_name order by file_name) as file_names
from named
group by source, geoid, year

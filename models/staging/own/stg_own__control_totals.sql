with totals as (
    select
        file_name,
        row_number,
        {{ label('scenario') }} as scenario,
        {{ area_geoid('geoid') }} as geoid,
        cast(year as integer) as year,
        cast(population as double) as population
    from {{ source('own', 'control_totals') }}
)

{{ with_repeats_named(
    'totals', ["coalesce(scenario, 'forecast')", 'geoid', 'year'], 'population', ['geoid', 'year']
) }}

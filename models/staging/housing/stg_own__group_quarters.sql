{{ config(database='scratch') }}
{% set types = 'correctional, juvenile, nursing, other_institutional, college, military, '
    ~ 'other_noninstitutional, institutional, noninstitutional' %}

with counts as (
    select
        file_name,
        row_number,
        {{ padded('county_fips', 5) }} as geoid,
        cast(date as date) as observed_on,
        case
            when {{ group_quarters_type() }} is not null then {{ group_quarters_type() }}
            when {{ label('type') }} like 'institution%' then 'institutional'
            when {{ label('type') }} similar to 'non_?institution.*' then 'noninstitutional'
            when {{ label('type') }} in ('all', 'total') then 'all'
            else {{ stop_at_cell('type', 'is not one of ' ~ types) }}
        end as type,
        cast(population as double) as population
    from {{ source('own', 'group_quarters') }}
),

distinct_counts as (
    {{ without_duplicates(
        'counts', ['geoid', 'observed_on', 'type'], ['population'], ['row_number']
    ) }}
),

halves as (
    select
        *,
        type in ('college', 'military') or contains(type, 'noninstitutional') as is_noninstitutional
    from distinct_counts
),

-- A table copied from the census has subtotals among its rows. They must not count twice.
subtotals as (
    select
        *,
        type in ('institutional', 'noninstitutional') as is_half,
        sum(population) filter (where not is_half and type <> 'all') over half as sum_of_types,
        is_half and sum_of_types is not null as is_subtotal
    from halves
    window half as (partition by geoid, observed_on, is_noninstitutional)
),

totals as (
    select
        *,
        sum(population) filter (where not is_subtotal and type <> 'all') over county as sum_of_all
    from subtotals
    window county as (partition by geoid, observed_on)
)

select
    geoid,
    observed_on,
    type,
    population,
    file_name
from totals
where if(
    {{ stop_if({
        "type = 'all' and sum_of_all is null":
            'a total is given without its types. The county estimates already give the total',
        "type = 'all' and abs(population - sum_of_all) > 1":
            'the total is not the sum of its types',
        'is_subtotal and abs(population - sum_of_types) > 1':
            'the subtotal is not the sum of its types',
    }) }},
    not is_subtotal and type <> 'all',
    false
)

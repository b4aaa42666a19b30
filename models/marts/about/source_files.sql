{% set uses_of_whole_files = {
    'stg_irs__inflows': 'migration flows',
    'stg_irs__outflows': 'migration flows',
    'int_metro_counties': 'metro areas',
    'int_place_own_ages': 'place ages',
    'int_county_boundaries': 'maps',
    'int_earlier_projections': 'other projections',
} %}

with files as (select * from {{ ref('stg_landing__files') }}),

launches as (select * from {{ ref('int_launches') }}),

history as (select * from {{ ref('int_county_history') }}),

ages as (
    select * from {{ ref('int_age_choices') }}
    inner join {{ ref('int_age_anchors') }} using (launch_year, state_fips, year)
),

life_tables as (
    select * from {{ ref('int_life_table_choices') }}
    inner join {{ ref('int_life_tables') }} using (life_table_id)
),

births as (select * from {{ ref('int_birth_ratios') }}),

assumptions as (select * from {{ ref('int_own_assumptions') }}),

user_rows as (select * from {{ ref('user_inputs') }}),

places as (select * from {{ ref('int_place_history') }}),

uses_by_launch as (
    select
        launch_year,
        totals_file_name as file_name,
        'population totals' as used_for
    from history
    union
    select
        launch_year,
        flows_file_name,
        'components of change'
    from history
    union
    select
        launch_year,
        file_name,
        if(is_base, 'base ' || purpose, 'migration pattern')
    from ages
    where is_anchor
    union
    select
        null,
        file_name,
        null
    from ages
    where not is_anchor
    union
    select
        launch_year,
        file_name,
        'survival'
    from life_tables
    union
    select
        launch_year,
        unnest(file_names),
        'fertility'
    from births
    union
    select
        launch_year,
        unnest([file_name, census_file_name]),
        'places'
    from places
    union
    select
        launch_year,
        file_name,
        replace(measure, '_', ' ')
    from assumptions
    where is_used
    union
    select
        launch_year,
        unnest([file_name, vacancy_file_name]),
        'households'
    from {{ ref('int_household_counts') }}
    union
    select
        launch_year,
        file_name,
        'group quarters'
    from {{ ref('int_group_quarters_sizes') }}
),

uses as (
    select
        uses_by_launch.file_name,
        if(launches.is_published, uses_by_launch.used_for, 'backtests') as used_for
    from uses_by_launch
    left join launches using (launch_year)
    union
    select
        unnest(file_names),
        'other projections'
    from {{ ref('stg_own__other_projections') }}
    union
    select
        file_name,
        'household history'
    from {{ ref('int_housing_counts') }}
    where subject != 'group_quarters'
    union
    select
        file_name,
        replace(kind, '_', ' ') || if(kind = 'planned_housing', '', 's')
    from user_rows
    where status = 'applied' and kind not in ('assumption', 'event', 'control_total')
    {% for model, used_for in uses_of_whole_files.items() %}
        union
        select
            file_name,
            '{{ used_for }}'
        from {{ ref(model) }}
    {% endfor %}
)

select
    file_name,
    files.sha256,
    files.size_bytes,
    files.layout,
    files.vintage,
    files.row_count,
    files.status,
    coalesce(
        string_agg(uses.used_for, ', ' order by uses.used_for),
        case
            when files.status != 'read' then null
            when files.layout = 'nchs_births'
                then
                    'nothing: it has no births with a female population for these states or their '
                    || 'counties in the ten years to the launch, or other files take precedence'
            when file_name in (select user_rows.file_name from user_rows)
                then 'nothing: user_inputs says why'
            when files.layout = 'earlier_warehouse' then 'nothing: quality_checks says why'
            when files.row_count = 0 then 'nothing: it has no rows'
            else 'nothing: other files take precedence'
        end
    ) as used_for,
    files.note
from files
left join uses using (file_name)
group by
    file_name,
    files.sha256,
    files.size_bytes,
    files.layout,
    files.vintage,
    files.row_count,
    files.status,
    files.note
order by file_name

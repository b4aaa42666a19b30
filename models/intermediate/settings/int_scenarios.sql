with settings as (select * from {{ ref('int_settings') }}),

own as (select * exclude (file_name, row_number) from {{ ref('stg_own__scenarios') }}),

seeded as (select * from {{ ref('scenarios') }}),

defined as (
    select * from own
    union all by name
    select * from seeded
    where seeded.scenario not in (select own.scenario from own)
),

names as (select list(scenario order by scenario) as defined_names from defined),

selected as (
    select
        defined.*,
        names.defined_names,
        case
            when len(settings.scenarios) = 0 then defined.is_active
            else list_contains(settings.scenarios, defined.scenario)
        end as is_selected,
        list_position(settings.scenarios, defined.scenario) as named_position,
        'There is no scenario '
        || list_filter(settings.scenarios, lambda name: name not in names.defined_names)[1]
        || '. Choose from ' || array_to_string(names.defined_names, ', ') || '.' as problem
    from defined
    cross join settings
    cross join names
),

-- One expression, or DuckDB drops the rows that are not selected before it checks them.
checked as (
    select * from selected
    qualify if(
        {{ stop_on(
            "coalesce(problem, if(bool_or(is_selected) over (), null, 'No scenario is active.'))"
        ) }},
        is_selected,
        false
    )
)

select
    scenario,
    coalesce(fertility_change, 0) as fertility_change,
    coalesce(fertility_trend, 0) as fertility_trend,
    coalesce(mortality_improvement, 0) as mortality_improvement,
    coalesce(migration, 'average') as migration,
    coalesce(migration_change, 0) as migration_change,
    coalesce(migration_sd, 0) as migration_sd,
    description,
    defined_names,
    scenario in (select own.scenario from own) as is_own,
    scenario in ('forecast', 'baseline') as is_backtested,
    row_number() over (
        order by scenario != 'forecast', named_position, scenario != 'baseline', scenario
    ) = 1 as is_lead
from checked

{% set other_rows = {
    'region': 'int_region_rows',
    'derived_rate': 'int_derived_rates',
    'planned_housing': 'int_planned_housing',
} %}
{% set settings = [
    'fertility_change', 'fertility_trend', 'mortality_improvement', 'migration', 'migration_change',
    'migration_sd'
] %}

with files as (select * from {{ ref('stg_landing__files') }}),

own_scenarios as (select * from {{ ref('stg_own__scenarios') }}),

seeded as (select * from {{ ref('scenarios') }}),

run as (select scenario from {{ ref('int_scenarios') }}),

-- A row takes the whole place of a built-in scenario, so a column that it leaves out becomes 0.
scenarios as (
    select
        own.file_name,
        own.row_number,
        'scenario' as kind,
        concat_ws(
            ', ',
            {% for name in settings %}
                case
                    when own.{{ name }} != seeded.{{ name }}
                        then concat('{{ name }} ', own.{{ name }}, ' (was ', seeded.{{ name }}, ')')
                    when own.{{ name }}::varchar != '0.0' then '{{ name }} ' || own.{{ name }}
                end{{ ',' if not loop.last }}
            {% endfor %}
        ) as listed,
        concat(
            'Scenario ',
            own.scenario,
            if(seeded.scenario is null, ': ', ' replaces the built-in one: '),
            replace(listed, ' 0.0 ', ' 0 ')
        ) as understood,
        if(run.scenario is null, 'not_applied', 'applied') as status,
        case
            when run.scenario is not null then null
            when own.is_active then 'this build does not run that scenario'
            else 'it is not active, and --scenario does not name it'
        end as why
    from own_scenarios as own
    left join seeded on own.scenario = seeded.scenario
    left join run on own.scenario = run.scenario
),

given as (
    select * from {{ ref('int_assumption_rows') }}
    union all by name
    select * from scenarios
    {% for kind, model in other_rows.items() %}
        union all by name
        select
            file_name,
            row_number,
            '{{ kind }}' as kind,
            understood,
            status,
            why
        from {{ ref(model) }}
    {% endfor %}
)

select
    file_name,
    files.sheet,
    given.row_number::bigint as row_number,
    given.kind,
    given.understood,
    given.status,
    given.why
from given
left join files using (file_name)
order by file_name, given.row_number, given.priority, given.understood

{% set numbers = [
    'fertility_change', 'fertility_trend', 'mortality_improvement', 'migration_change',
    'migration_sd'
] %}

with typed as (
    select
        file_name,
        row_number,
        {{ label('scenario') }} as scenario,
        coalesce(
            try_cast(coalesce(is_active, 'true') as boolean),
            {{ stop_at_cell('is_active', 'is neither true nor false') }}
        ) as is_active,
        {{ one_of('migration', ['average', 'none', 'forecast']) }} as migration,
        {% for number in numbers -%}
            coalesce(cast({{ number }} as double), 0) as {{ number }},
        {% endfor -%}
        description
    from {{ source('own', 'scenarios') }}
),

checked as (
    select * from typed
    where {{ stop_if({
        "scenario in ('', 'all')": 'a scenario needs a name of letters and digits, other than all',
        'fertility_change not between -1 and 2':
            'fertility_change is a share from -1 to 2: write 0.1 for 10%',
        'abs(fertility_trend) > 0.1 or abs(mortality_improvement) > 0.1':
            'a yearly change is a share from -0.1 to 0.1: write 0.005 for 0.5%',
        'abs(migration_change) > 5': 'migration_change is a share from -5 to 5: write 0.25 for 25%',
        'abs(migration_sd) > 5': 'migration_sd is a number of standard deviations from -5 to 5',
    }) }}
)

{{ without_duplicates(
    'checked', ['scenario'], ['is_active', 'migration'] + numbers, ['description', 'row_number']
) }}

{% set by_cohort = ['fertility_rate', 'survival_rate', 'migration_rate', 'net_migration'] %}
{% set targets = [
    'tfr', 'life_expectancy', 'group_quarters', 'headship_rate', 'household_size', 'vacancy_rate'
] %}
{% set spellings = {
    'fertility_rate': 'asfr|age_specific_fertility(_rate)?|fertility_rates',
    'survival_rate': 'survival_(probability|ratio|rates)',
    'migration_rate': 'net_migration_rates?|migration_rates',
    'net_migration': 'net_migrants|netmigration',
    'tfr': 'total_fertility(_rate)?(_tfr)?',
    'life_expectancy': 'e0|life_expectancy_at_birth',
    'group_quarters': '(gq|group_quarters)(_population)?',
    'household_size': '(persons|people)_per_household|(average|avg|mean)_household_size',
} %}

with typed as (
    select
        file_name,
        row_number,
        {{ label('scenario') }} as scenario,
        {{ area_geoid('geoid') }} as geoid,
        cast(year_from as integer) as year_from,
        cast(year_to as integer) as year_to,
        {{ own_sex() }} as sex,
        nullif({{ own_race() }}, 'all') as race,
        cast(age_from as integer) as age_from,
        cast(age_to as integer) as age_to,
        {{ one_of('measure', by_cohort + targets, spellings) }} as measure,
        {{ group_quarters_type() }} as type,
        cast(value as double) as value
    from {{ source('own', 'assumptions') }}
),

checked as (
    select * replace (if(measure = 'group_quarters', type, null) as type) from typed
    where {{ stop_if({
        'year_from > year_to': 'year_from is after year_to',
        'age_from > age_to': 'age_from is above age_to',
        "measure = 'survival_rate' and value not between 0 and 1":
            'a survival_rate is a share from 0 to 1',
        "measure = 'fertility_rate' and value not between 0 and 1":
            'a fertility_rate is births per woman in a year, from 0 to 1, and not per 1,000',
        "measure in ('fertility_rate', 'tfr') and sex = 'Male' and value > 0":
            'fertility is for women',
        "measure = 'net_migration' and geoid is null":
            'a net_migration count needs the geoid of a county or a state',
        "measure = 'migration_rate' and value not between -1 and 1":
            'a migration_rate is a share of the cohort from -1 to 1, and not a percentage',
        "measure = 'tfr' and value not between 0 and 10":
            'a tfr is births per woman in her life, from 0 to 10, and not per 1,000',
        "measure = 'life_expectancy' and value not between 40 and 110":
            'a life_expectancy is years at birth, from 40 to 110',
        "measure = 'group_quarters' and type is null":
            'group_quarters needs a type: correctional, juvenile, nursing, other_institutional, '
            ~ 'college, military or other_noninstitutional',
        "measure = 'group_quarters' and (value < 0 or length(geoid) is distinct from 5)":
            'group_quarters is a number of residents, 0 or more, in one county',
        "measure in ('headship_rate', 'vacancy_rate') and (value < 0 or value >= 1)":
            'this rate is a share from 0 to under 1: write 0.08 for 8%',
        "measure = 'headship_rate' and age_to < 15": 'a householder is 15 or older',
        "measure = 'household_size' and value not between 1 and 10":
            'a household_size is people per household, from 1 to 10',
        "measure in ('tfr', 'life_expectancy', 'group_quarters', 'household_size', 'vacancy_rate')
            and coalesce(age_from, age_to) is not null":
            'this measure is for all ages together, so leave the ages empty',
        "measure in ('group_quarters', 'headship_rate', 'household_size', 'vacancy_rate')
            and coalesce(sex, race) is not null":
            'this measure is for both sexes and all races together, so leave them empty',
    }) }}
)

{{ with_repeats_named(
    'checked',
    [
        'scenario', 'geoid', 'year_from', 'year_to', 'sex', 'race', 'age_from', 'age_to', 'measure',
        'type'
    ],
    'value'
) }}

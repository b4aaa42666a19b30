select * from {{ ref('int_expected_births_deaths') }}

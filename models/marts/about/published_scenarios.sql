select
    scenario,
    is_lead,
    fertility_change,
    fertility_trend,
    mortality_improvement,
    migration,
    migration_change,
    migration_sd,
    description
from {{ ref('int_scenarios') }}
order by is_lead desc, scenario asc

select
    age,
    weight
from {{ ref('int_migration_weights') }}
order by age

with settings as (select * from {{ ref('int_settings') }}),

ages as (select unnest(range(91))::integer as age)

-- When a county's migration rises or falls, the change is flatter by age than migration itself.
select
    ages.age,
    if(settings.age_pattern = 'pro_rata', 1, {{ standard_age_profile('ages.age') }})
    + if(
        settings.age_pattern = 'residual', {{ method_parameter('even_migration_weight') }}, 0
    ) as weight
from ages
cross join settings

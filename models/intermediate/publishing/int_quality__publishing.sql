with region_rows as (select * from {{ ref('int_region_rows') }}),

warehouses as (select * from {{ ref('stg_publishing__earlier_warehouses') }}),

compared as (select * from {{ ref('int_earlier_projections') }})

select
    'region_not_covered' as check_name,
    'note' as severity,
    'region' as geo_level,
    geoid,
    null::varchar as scenario,
    format('In {}, {}.', min(file_name), min(why)) as cause
from region_rows
where status = 'not_applied'
group by geoid
union all
select distinct
    'earlier_warehouse_not_compared',
    'note',
    null,
    null,
    null,
    file_name || ' is not compared with: it has none of the areas of this build.'
from warehouses
anti join compared using (file_name)

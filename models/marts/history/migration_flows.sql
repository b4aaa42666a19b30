with inflows as (select * from {{ ref('stg_irs__inflows') }}),

outflows as (select * from {{ ref('stg_irs__outflows') }}),

-- A county that was split keeps its old code here: the IRS does not say which part people left.
recodes as (
    select * from {{ ref('int_county_recodes') }}
    where share = 1
),

counties as (
    select * from {{ ref('int_areas') }}
    where geo_level = 'county'
),

unknown as (select * from {{ ref('int_unknown_partners') }}),

both_ways as (
    select
        *,
        'in' as direction
    from inflows
    union all by name
    select
        *,
        'out' as direction
    from outflows
),

flows as (
    select both_ways.* from both_ways
    anti join unknown using (partner_geoid)
    union all by name
    select
        both_ways.* exclude (partner_kind, partner_geoid, partner_name),
        'pooled' as partner_kind,
        'Other flows - Unknown county' as partner_name
    from both_ways
    semi join unknown using (partner_geoid)
),

recoded as (
    select
        flows.year,
        flows.direction,
        counties.geoid,
        counties.name,
        flows.partner_kind,
        coalesce(partners.geoid, flows.partner_geoid) as partner,
        if(flows.partner_kind = 'pooled', flows.partner_name, null) as pool,
        min(flows.partner_name) as partner_name,
        sum(flows.returns) as returns,
        sum(flows.people) as people,
        sum(flows.income) as income,
        count(flows.people) < count(*) as is_suppressed
    from flows
    inner join recodes on flows.geoid = recodes.source_geoid
    inner join counties on recodes.geoid = counties.geoid
    left join recodes as partners on flows.partner_geoid = partners.source_geoid
    group by all
)

select
    geoid,
    direction,
    year,
    partner_kind,
    partner_name,
    if(direction = 'out' or partner_kind = 'stayers', geoid, partner) as origin,
    if(direction = 'in' or partner_kind = 'stayers', geoid, partner) as destination,
    if(is_suppressed, null, returns) as returns,
    if(is_suppressed, null, people) as people,
    if(is_suppressed, null, income) as income,
    is_suppressed,
    {{ is_new_irs_matching('year') }} as is_new_matching,
    {{ county_key() }} as area_key
from recoded
order by geoid, year, direction, partner_kind, partner, partner_name

with recodes as (select * from {{ ref('int_county_recodes') }}),

inflows as (select * from {{ ref('stg_irs__inflows') }}),

outflows as (select * from {{ ref('stg_irs__outflows') }}),

excluded as (
    select year from {{ ref('excluded_years') }}
    where measure = 'irs'
),

-- Named pairs miss a quarter of those who move, so gross flows come from the all-US rows.
totals as (
    select
        year,
        geoid,
        'in' as flow,
        people
    from inflows
    where partner_kind = 'all_us'
    union all
    select
        year,
        geoid,
        if(partner_kind = 'stayers', 'stayed', 'out'),
        people
    from outflows
    where partner_kind in ('all_us', 'stayers')
),

people as (
    select
        recodes.geoid,
        totals.year,
        sum(totals.people * recodes.share) filter (where totals.flow = 'in') as in_migrants,
        sum(totals.people * recodes.share) filter (where totals.flow = 'out') as out_migrants,
        sum(totals.people * recodes.share) filter (where totals.flow = 'stayed') as stayers
    from totals
    inner join recodes on totals.geoid = recodes.source_geoid
    group by all
)

-- Rates, since filers are only part of the population. A suppressed count leaves a rate null.
select
    *,
    in_migrants / nullif(stayers + out_migrants, 0) as in_rate,
    out_migrants / nullif(stayers + out_migrants, 0) as out_rate,
    year in (select excluded.year from excluded) as is_excluded_year,
    {{ is_new_irs_matching('year') }} as is_new_matching
from people

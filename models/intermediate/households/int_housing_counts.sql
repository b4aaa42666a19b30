{{ config(database='scratch') }}

with census as (select * from {{ ref('stg_census__housing') }}),

households as (select * from {{ ref('stg_own__households') }}),

householders as (select * from {{ ref('stg_own__householders') }}),

group_quarters as (select * from {{ ref('stg_own__group_quarters') }}),

recodes as (select * from {{ ref('int_county_recodes') }}),

newest as (select max(vintage) as year from {{ ref('int_county_totals') }}),

changes as (select * from {{ ref('county_changes') }}),

own as (
    select * from (unpivot households on households, housing_units into name item value count)
    union all by name
    select
        * rename (households as count),
        'householders' as item
    from householders
    union all by name
    select * rename (type as item, population as count) from group_quarters
),

given as (
    select
        *,
        1 as source_rank
    from own
    union all by name
    select
        *,
        2 as source_rank
    from census
    union all by name
    select
        geoid,
        observed_on,
        'households' as item,
        sum(households order by age_from) as count,
        min(file_name) as file_name,
        3 as source_rank
    from householders
    group by geoid, observed_on
),

-- One count a year for each county and subject. The user's own comes before the Bureau's, type by
-- type unless it has only the two halves.
sources as (
    select
        * rename (geoid as source_geoid),
        if(item like 'hous%', item, 'group_quarters') as subject,
        bool_or(item in ('institutional', 'noninstitutional')) over county_year as has_halves
    from given
    window county_year as (partition by geoid, item like 'hous%', year(observed_on))
),

chosen as (
    select * exclude (has_halves) from sources
    qualify
        rank() over (
            partition by source_geoid, if(has_halves, subject, item), year(observed_on)
            order by source_rank asc, observed_on desc
        ) = 1
),

-- A county carved out of others takes its share of them, in a count that lacks it.
carved as (
    select
        chosen.*,
        changes.new_geoid as geoid,
        changes.share
    from chosen
    inner join changes on chosen.source_geoid = changes.old_geoid and changes.kind = 'carved'
    anti join chosen as own_rows
        on
            changes.new_geoid = own_rows.source_geoid
            and (chosen.subject, chosen.observed_on) = (own_rows.subject, own_rows.observed_on)
    where chosen.observed_on < changes.effective_date
),

carved_shares as (
    select distinct
        source_geoid,
        subject,
        observed_on,
        share
    from carved
),

recoded as (
    select
        chosen.*,
        coalesce(recodes.geoid, source_geoid) as geoid,
        coalesce(recodes.share, 1) * (1 - coalesce(carved_shares.share, 0)) as share
    from chosen
    left join recodes using (source_geoid)
    left join carved_shares using (source_geoid, subject, observed_on)
    union all by name
    select * from carved
)

select
    geoid,
    geoid in (select recodes.geoid from recodes) as is_todays_county,
    year(observed_on)::integer as year,
    year(max(observed_on)) > (select newest.year from newest) as is_ahead,
    subject,
    item,
    age_from,
    age_to,
    max(observed_on) as observed_on,
    sum(count * share order by source_geoid) as count,
    min(file_name) as file_name
from recoded
group by geoid, is_todays_county, year(observed_on), subject, item, age_from, age_to

with observations as ({{ age_observations(by_race=false) }}
),

recodes as (select * from {{ ref('int_county_recodes') }}),

changes as (select * from {{ ref('county_changes') }}),

totals as (select * from {{ ref('int_county_totals') }}),

series as (
    select
        source,
        edition,
        vintage,
        is_intercensal,
        observed_on,
        geoid as source_geoid,
        min(file_name) as file_name,
        bit_count(bit_or(1::hugeint << least(age_from, 85))) as band_count,
        sum(population) as population,
        case
            when bool_or(source = 'census_race_ages') then 'six groups'
            when bool_and(race = 'all') then 'all'
            when bool_or(ends_with(race, '_any_origin')) then 'three groups'
            when bool_or(race = 'two_or_more') then 'six groups'
            else 'five groups'
        end as race_scheme
    from observations
    group by all
),

-- A county carved out of others takes its share of them, in a series that lacks it.
carved as (
    select
        series.*,
        changes.new_geoid as geoid,
        changes.share
    from series
    inner join changes on series.source_geoid = changes.old_geoid and changes.kind = 'carved'
    anti join series as own_rows
        on
            changes.new_geoid = own_rows.source_geoid
            and (series.source, series.edition, series.vintage, series.observed_on)
            = (own_rows.source, own_rows.edition, own_rows.vintage, own_rows.observed_on)
    where series.observed_on < changes.effective_date
),

recoded as (
    select
        series.*,
        recodes.geoid,
        recodes.share * (1 - coalesce(carved.share, 0)) as share
    from series
    left join recodes using (source_geoid)
    left join carved using (source, edition, vintage, observed_on, source_geoid)
    union all by name
    select * from carved
),

own_sums as (
    select
        source,
        edition,
        observed_on,
        geoid,
        min(file_name) as file_name,
        sum(population * share) as counted
    from recoded
    where source = 'own'
    group by all
),

-- Vintages differ, so the nearest published total is taken.
compared as (
    select
        own_sums.*,
        totals.population as published,
        abs(own_sums.counted - totals.population) as gap
    from own_sums
    inner join totals on own_sums.geoid = totals.geoid and year(own_sums.observed_on) = totals.year
    qualify row_number() over (
        partition by own_sums.edition, own_sums.observed_on, own_sums.geoid order by gap, published
    ) = 1
),

-- Ages are scaled to the published total, which would hide a doubled or a missing part of them.
mismatches as (
    select
        source,
        edition,
        observed_on,
        geoid,
        format(
            '{}: the ages of county {} on {} sum to {:,}, against a published total of {:,}.',
            file_name, geoid, observed_on, round(counted)::bigint, round(published)::bigint
        ) as mismatch,
        case
            when gap > published * {{ method_parameter('own_ages_largest_gap', 0.2) }}
                then mismatch || ' Is a sex or a race missing, or counted twice?'
        end as problem
    from compared
    where
        gap > published * {{ method_parameter('own_ages_warning_gap', 0.05) }}
        and gap > {{ method_parameter('own_ages_free_gap', 100) }}
)

select
    recoded.* exclude (band_count, race_scheme, population),
    mismatches.mismatch,
    year(observed_on)::integer as year,
    left(source_geoid, 2) as state_fips,
    -- SEER leaves out empty cells, so a small county alone understates its file's detail.
    if(source = 'seer', max(band_count) over edition, band_count) as band_count,
    max(race_scheme) over edition as race_scheme
from recoded
left join mismatches using (source, edition, observed_on, geoid)
where {{ stop_on('mismatches.problem') }}
window edition as (partition by source, edition, vintage, observed_on, left(source_geoid, 2))

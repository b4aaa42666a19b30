with given as (
    select
        *,
        {{ row_source() }} as source,
        {{ sets_migration_level() }} as is_level,
        measure in ('fertility_rate', 'survival_rate', 'migration_rate', 'net_migration')
        and not is_level as is_by_cohort
    from {{ ref('int_own_assumptions') }}
),

counties as (select * from {{ ref('int_counties') }}),

with_households as (
    select unnest([geoid, '']) as geoid
    from ({{ published(ref('int_household_areas')) }}) as areas
    where geo_level in ('county', 'state')
),

in_effect as (
    select source from {{ ref('int_county_targets') }}
    union
    select source from {{ ref('int_target_paths') }}
),

names as (
    select
        geoid,
        county_name || if(count(distinct state_fips) over () > 1, ', ' || state_name, '') as area
    from counties
    union
    select
        state_fips,
        state_name
    from counties
),

-- The keys keep the search short: a row for one year or age is covered only by the same or a wider.
spans as (
    select
        priority,
        source,
        scenario,
        sex,
        race,
        year_from,
        year_to,
        measure,
        if(year_from = year_to, year_from, 0) as year_key,
        if(age_from = age_to, age_from, -1) as age_key,
        coalesce(geoid, '') as area,
        coalesce(age_from, 0) as age_from,
        least(age_to, 90) as age_to
    from given
    where is_used and is_by_cohort
),

covered as (
    select
        spans.priority,
        max_by(later.source, later.priority) as replaced_by
    from spans
    cross join unnest([spans.area, left(spans.area, 2), '']) as areas (area_key)
    cross join unnest([spans.year_key, 0]) as years (year)
    cross join unnest([spans.age_key, -1]) as ages (age)
    inner join spans as later
        on
            (spans.measure, areas.area_key, years.year, ages.age)
            = (later.measure, later.area, later.year_key, later.age_key)
    where
        later.priority > spans.priority
        and (later.scenario is null or later.scenario = spans.scenario)
        and (later.sex is null or later.sex = spans.sex)
        and (later.race is null or later.race = spans.race)
        and later.year_from <= spans.year_from and later.year_to >= spans.year_to
        and later.age_from <= spans.age_from and later.age_to >= spans.age_to
    group by spans.priority
),

judged as (
    select
        given.*,
        coalesce(
            names.area, if(length(geoid) = 2, 'State ', 'County ') || geoid, 'All counties'
        ) as area,
        case
            when given.repeats is not null then 'it repeats ' || given.repeats
            when not given.is_used then null
            when covered.priority is not null then covered.replaced_by || ' takes its place'
            when given.is_by_cohort or given.measure in ('event', 'control_total') then null
            when given.source not in (from in_effect)
                then 'other rows take its place in every projected year'
        end as replaced_because,
        case
            when not given.is_used then 'it ' || rtrim(given.unused_because, ',')
            when
                given.measure in ('headship_rate', 'household_size', 'vacancy_rate')
                and coalesce(geoid, '') not in (from with_households)
                then 'no file counts the households of its area'
        end as not_applied_because
    from given
    left join names using (geoid)
    left join covered using (priority)
)

select
    priority,
    file_name,
    row_number,
    if(measure in ('event', 'control_total'), measure, 'assumption') as kind,
    {{ assumption_in_words() }} as understood,
    case
        when replaced_because is not null then 'replaced'
        when not_applied_because is null then 'applied'
        else 'not_applied'
    end as status,
    coalesce(replaced_because, not_applied_because) as why
from judged

with published as (
    select * from {{ ref('int_state_launches') }}
    where is_published
),

life_tables as (
    select
        launch_year,
        left(choices.geoid, 2) as state_fips,
        life_tables.year,
        life_tables.file_name
    from {{ ref('int_life_table_choices') }} as choices
    inner join {{ ref('int_life_tables') }} as life_tables using (life_table_id)
),

downloads as (
    select
        status as check_name,
        'warning' as severity,
        note as cause
    from {{ ref('stg_landing__files') }}
    where status in ('newer_not_downloaded', 'not_downloaded')
),

old_life_tables as (
    select
        'old_life_table' as check_name,
        'warning' as severity,
        state_fips as geoid,
        format(
            'The life table in {} is of {}, which is {} years before the launch. It sets the age '
            || 'pattern of deaths, though not their level. Add a newer one.',
            min(life_tables.file_name), life_tables.year, launch_year - life_tables.year
        ) as cause
    from life_tables
    semi join published using (launch_year, state_fips)
    where launch_year - life_tables.year > {{ method_parameter('oldest_life_table_years', 3) }}
    group by launch_year, state_fips, life_tables.year
),

sparse_deaths as (
    select
        if(is_shrunk, 'sparse_deaths', 'sparse_deaths_not_shrunk') as check_name,
        if(is_shrunk, 'note', 'warning') as severity,
        geoid,
        format(
            '{}: {} age bands for {} have fewer than {:g} deaths. {}.',
            file_name, count(*), coalesce(geoid, 'the nation'),
            {{ method_parameter('reliable_deaths', 10) }}::double,
            if(
                is_shrunk,
                'Their rates were shrunk toward the life table in ' || min(standard_file_name),
                'Their rates are used as they are, even a zero: add a life table to shrink them to'
            )
        ) as cause
    from {{ ref('int_own_death_rates') }}
    where is_sparse
    group by file_name, geoid, is_shrunk
),

open_bands as (
    select distinct
        'open_death_band_not_used' as check_name,
        'note' as severity,
        geoid,
        format(
            '{}: the open band from age {} is not used. A Gompertz line extends the closed bands.',
            file_name, age_from
        ) as cause
    from {{ ref('stg_own__deaths') }}
    where age_to is null
),

own_ages as (
    select distinct
        if(series.year = published.base_year, 'own_ages_differ', 'other_own_ages_differ')
            as check_name,
        if(series.year = published.base_year, 'warning', 'note') as severity,
        series.geoid,
        series.mismatch || ' They are scaled to the published total.' as cause
    from {{ ref('int_age_series') }} as series
    inner join published using (state_fips)
    where series.mismatch is not null
),

partners as (
    select
        'unknown_partner_code' as check_name,
        'warning' as severity,
        format(
            '{}: the code {} ({}) is not a county''s, so its moves are shown as pooled flows.',
            file_names, partner_geoid, coalesce(partner_name, 'no name')
        ) as cause
    from {{ ref('int_unknown_partners') }}
),

irs_break as (
    select
        'irs_new_matching' as check_name,
        'note' as severity,
        format(
            'From the flows that end in {} the IRS matches about 5% more returns, so counts before '
            || 'and after are not comparable. Rates are averaged across the change unadjusted.',
            min(year) filter (where is_new_matching)
        ) as cause
    from {{ ref('int_irs_rates') }}
    having bool_or(is_new_matching) and not bool_and(is_new_matching)
),

findings as (
    select * from old_life_tables
    {% for name in [
        'downloads', 'sparse_deaths', 'open_bands', 'own_ages', 'partners', 'irs_break'
    ] %}
        union all by name
        select * from {{ name }}
    {% endfor %}
)

select
    *,
    if(length(geoid) = 5, 'county', 'state') as geo_level,
    null::varchar as scenario
from findings

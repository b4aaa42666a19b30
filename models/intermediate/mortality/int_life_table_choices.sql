with races as (select * from {{ ref('int_county_races') }}),

life_tables as (select * from {{ ref('int_life_tables') }}),

-- The best of each kind first, so that counties are matched to a few tables and not to hundreds.
newest as (
    select
        launches.launch_year,
        life_tables.*
    from (select distinct launch_year from races) as launches
    inner join life_tables on launches.launch_year >= life_tables.known_in_year
    qualify
        row_number() over (
            partition by
                launches.launch_year,
                life_tables.geoid,
                life_tables.race,
                life_tables.sex,
                life_tables.source
            order by life_tables.is_excluded_year asc, life_tables.year desc
        ) = 1
),

-- Race `all` is chosen for every county too: it splits the open age band.
wanted as (
    select
        launch_year,
        state_fips,
        geoid,
        race
    from races
    union
    select
        launch_year,
        state_fips,
        geoid,
        'all'
    from races
),

chosen as (
    select
        wanted.launch_year,
        wanted.geoid,
        wanted.race,
        sexes.sex,
        newest.life_table_id
    from wanted
    cross join (values ('Male'), ('Female')) as sexes (sex)
    left join newest
        on
            wanted.launch_year = newest.launch_year
            and sexes.sex = newest.sex
            and newest.race in (wanted.race, 'all')
            and starts_with(wanted.geoid, coalesce(newest.geoid, ''))
    qualify
        row_number() over (
            partition by wanted.launch_year, wanted.geoid, wanted.race, sexes.sex
            order by
                if(starts_with(newest.source, 'own'), length(newest.geoid), null) desc nulls last,
                newest.is_excluded_year asc,
                newest.race = wanted.race desc,
                length(newest.geoid) desc nulls last,
                newest.year desc,
                newest.precedence asc
        ) = 1
),

checked as (
    select
        *,
        case when life_table_id is null then format(
            'County {} needs an all-races life table for sex {}, for {} or earlier. '
            || 'Add an NCHS, SSA or SEER table, or your own.',
            geoid, sex, launch_year
        ) end as problem
    from chosen
)

select * exclude (problem) from checked
where {{ stop_on('problem') }}

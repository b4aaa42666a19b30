with listed as (select * from {{ ref('stg_publishing__regions') }}),

recodes as (select * from {{ ref('int_county_recodes') }}),

members as (
    select
        listed.file_name,
        listed.row_number,
        listed.geoid,
        listed.name,
        coalesce(recodes.geoid, listed.county_geoid) as county_geoid
    from listed
    left join recodes on listed.county_geoid = recodes.source_geoid
),

definitions as (
    select
        geoid,
        name,
        file_name,
        list(distinct county_geoid order by county_geoid) as counties
    from members
    group by all
),

-- Two tables may each have a "Region 1". Taking their counties together would be neither.
regions as (
    select
        geoid,
        if(
            count(distinct counties) > 1,
            format(
                'The region "{}" has different counties in {}. List it in one table, or give '
                || 'each a name of its own.',
                min(name), string_agg(file_name, ' and ' order by file_name)
            ),
            null
        ) as problem
    from definitions
    group by geoid
)

select members.*
from members
inner join regions using (geoid)
where {{ stop_on('problem') }}

with landed as (
    select
        file_name,
        row_number,
        region,
        {{ padded('county_fips', 5) }} as county_geoid,
        -- Letter case, and how words are joined, do not make another region.
        trim(regexp_replace(lower(region), '[\s._-]+', ' ', 'g')) as spelling
    from {{ source('publishing', 'regions') }}
),

spellings as (
    select
        spelling,
        first(region order by file_name, row_number) as name,
        -- A code of digits alone could be taken for a state's or a county's.
        regexp_replace({{ label('spelling') }}, '^(\d*)$', 'region_\1') as stem
    from landed
    group by spelling
),

-- Names that differ only in other signs, such as A+ and A*, are told apart by a number.
regions as (
    select
        spelling,
        name,
        concat_ws(
            '__', stem, nullif(row_number() over (partition by stem order by spelling), 1)
        ) as geoid
    from spellings
)

select
    landed.file_name,
    landed.row_number,
    regions.geoid,
    regions.name,
    landed.county_geoid
from landed
inner join regions using (spelling)

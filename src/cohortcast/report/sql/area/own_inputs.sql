-- The first few of the user's rows that act on an area's counties, and how many there are.
with sources as (
    select
        geoid as county,
        unnest(
            [fertility_source, migration_source, control_source]
            || string_split(concat_ws('; ', mortality_source, group_quarters_source), '; ')
        ) as source
    from assumption_paths
    where scenario = getvariable('lead_scenario')
    union
    select geoid, source from assumption_overrides
    where coalesce(scenario = getvariable('lead_scenario'), true)
),

acting as (
    select distinct geo_level, geoid, file_name, row_number, understood
    from user_inputs
    inner join sources on source = file_name || ', row ' || row_number
    inner join members using (county)
)

select *, count(*) over (partition by geo_level, geoid) as input_count
from acting
qualify
    row_number() over (partition by geo_level, geoid order by file_name, row_number, understood) <= 8
order by file_name, row_number, understood

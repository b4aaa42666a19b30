with flows as (
    select * from {{ ref('stg_irs__inflows') }}
    union all by name
    select * from {{ ref('stg_irs__outflows') }}
),

-- The files of totals list the counties of the states outside the build too.
listed as (
    select distinct unnest(string_split(nullif(county_codes, ''), ' ')) as geoid
    from {{ ref('stg_landing__files') }}
),

known as (
    select geoid from listed
    union
    select geoid from {{ ref('int_counties') }}
    union
    select unnest([old_geoid, new_geoid]) from {{ ref('county_changes') }}
),

-- Where no file lists a state's counties, any of its codes may be one.
unlisted_states as (
    select state_fips from {{ ref('states') }}
    except
    select left(geoid, 2) from listed
)

select
    flows.partner_geoid,
    min(flows.partner_name) as partner_name,
    string_agg(distinct flows.file_name, ', ' order by flows.file_name) as file_names
from flows
anti join known on flows.partner_geoid = known.geoid
anti join unlisted_states on left(flows.partner_geoid, 2) = unlisted_states.state_fips
where flows.partner_kind = 'county'
group by flows.partner_geoid

with rates as (select * from {{ ref('int_irs_rates') }}),

members as (select * from {{ ref('int_area_counties') }})

select
    geoid,
    year,
    in_migrants,
    out_migrants,
    stayers,
    in_rate,
    out_rate,
    is_excluded_year,
    is_new_matching,
    {{ county_key() }} as area_key
from rates
where geoid in (select members.county_geoid from members)
order by geoid, year

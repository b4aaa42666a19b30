-- The ten largest origins and destinations of the latest year. For an area of several counties, moves
-- between its own are left out. A county's total is the row without a partner.
with latest as (
    select
        geoid as county,
        if(direction = 'in', origin, destination) as partner,
        columns('^(direction|year|partner_name|partner_kind|people|is_new_matching)$')
    from migration_flows
    where year = (select max(year) from migration_flows) and not is_suppressed
)

select
    geo_level,
    geoid,
    direction,
    year,
    partner,
    min(partner_name) as partner_name,
    sum(people)::bigint as people,
    bool_or(is_new_matching) as is_new_matching
from latest
inner join members using (county)
anti join members as inside on (inside.geo_level, inside.geoid, inside.county)
    = (members.geo_level, members.geoid, latest.partner)
where partner_kind = 'county' or (partner_kind = 'all_us' and geo_level = 'county')
group by geo_level, geoid, direction, year, partner
qualify
    row_number() over (
        partition by geo_level, geoid, direction, partner is null order by sum(people) desc, partner
    ) <= 10
order by direction, people desc, partner

{% from "_macros.sql" import bounds_around %}
with sums as (
    select scenario, share_method, place_geoid, year, sum(population) as whole_total
    from whole.place_county_projection
    group by all
)

select * replace (
    whole_total as population,
    {{ bounds_around('population', 'whole_total') }}
    if(tier_low > whole_total, whole_total, tier_low) as tier_low,
    if(tier_high < whole_total, whole_total, tier_high) as tier_high
)
from exact.place_projection
join sums using (scenario, share_method, place_geoid, year)
order by place_geoid, scenario, share_method, year

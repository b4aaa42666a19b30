with parts as (
    select * from {{ ref('place_county_projection') }}
),

places as (
    select * from {{ ref('places') }}
    where status = 'projected'
),

tiers as (
    select * from {{ ref('place_tiers') }}
),

intervals as (
    {{ published(ref('int_place_intervals')) }}
),

planned as (
    select * from {{ ref('int_planned_housing') }}
    where status = 'applied'
),

totals as (
    select
        scenario,
        share_method,
        place_geoid,
        year,
        sum(population order by county_geoid) as population
    from parts
    where share_method != 'housing_unit' or place_geoid in (select planned.place_geoid from planned)
    group by scenario, share_method, place_geoid, year
)

select
    totals.scenario,
    totals.share_method,
    totals.place_geoid,
    places.name,
    totals.year,
    totals.population,
    places.tier,
    totals.population * (1 - tiers.band) as tier_low,
    totals.population * (1 + tiers.band) as tier_high,
    intervals.lower_80,
    intervals.upper_80,
    intervals.lower_95,
    intervals.upper_95,
    intervals.is_extrapolated,
    places.trend_class
from totals
inner join places using (place_geoid)
inner join tiers using (tier)
left join intervals using (scenario, share_method, place_geoid, year)
order by totals.place_geoid, totals.scenario, totals.share_method, totals.year

{#- A share that moves by less than this part of itself a year is stable. #}
{%- set stable_share_growth = method_parameter('place_stable_share_growth', 0.0025) %}

with places as (
    select * from {{ ref('int_places') }}
),

trends as (
    select * from {{ ref('int_place_trends') }}
),

launches as (
    select * from {{ ref('int_launches') }}
    where is_published
)

select
    places.place_geoid,
    places.name,
    places.state_fips,
    places.county_geoids[1] as county_geoid,
    array_to_string(places.county_geoids, ',') as county_geoids,
    places.status,
    places.tier,
    places.first_year,
    places.last_year,
    places.population,
    trends.share_growth,
    case
        when trends.share_growth > {{ stable_share_growth }} then 'growing'
        when trends.share_growth < -{{ stable_share_growth }} then 'declining'
        when trends.share_growth is not null then 'stable'
    end as trend_class,
    trends.has_likely_annexation,
    trends.has_one_off_drop,
    trends.has_regime_change,
    trends.has_short_history
from places
inner join launches using (launch_year)
left join trends
    on
        places.launch_year = trends.launch_year
        and places.place_geoid = trends.place_geoid
        and places.status = 'projected'
order by places.place_geoid

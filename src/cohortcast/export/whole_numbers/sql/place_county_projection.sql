{% from "_macros.sql" import shared_out %}
with pieces as (
    from exact.place_county_projection
    join (
        select scenario, geoid as county_geoid, year, whole_total
        from whole.totals
        where geo_level = 'county'
    ) using (scenario, county_geoid, year)
)

{{ shared_out(
    'pieces', 'population', 'whole_total', 'scenario, share_method, county_geoid, year', 'place_geoid'
) }}
order by county_geoid, place_geoid, scenario, share_method, year

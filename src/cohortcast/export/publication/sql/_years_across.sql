-- Places are many, so only those that were asked for by name are shown.
with shown as (
    select
        area_key, geo_level, geoid, name, state_name as state,
        upper(coalesce(metro_kind, geo_level)[1]) || coalesce(metro_kind, geo_level)[2:] as kind
    from geographies
    union all
    select 'place:' || place_geoid as id, 'place', place_geoid, name, null, 'Place'
    from places
    where id in $named
),

figures as ({figures}),

-- "Region 2" comes before "Region 10".
regions_in_order as (
    select
        *,
        if(geo_level = 'region', regexp_replace(lower(name), '\d+.*', ''), null) as stem,
        if(geo_level = 'region', try_cast(regexp_extract(name, '\d+') as double), null) as number
    from shown
)

select
    area_key, name, state, kind, geoid, scenario, label,
    list(year order by year) as years,
    list(figure::bigint order by year) as figures
from figures
join regions_in_order using (area_key)
join scenarios using (scenario)
where figure is not null
group by area_key, geo_level, name, state, kind, geoid, stem, number, scenario, is_lead, label, position
order by
    list_position(['state', 'region', 'county', 'metro', 'place'], geo_level),
    stem, number, geoid, is_lead desc, scenario, position

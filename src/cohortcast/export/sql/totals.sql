with totals as (
    pivot population_summary on scenario in ($scenarios) using first(population)
    group by geo_level, geoid, name, year
),

ranges as (
    select
        geo_level,
        geoid,
        year,
        lower_80 as "forecast, 80% low",
        upper_80 as "forecast, 80% high",
        lower_95 as "forecast, 95% low",
        upper_95 as "forecast, 95% high",
        nullif(concat_ws('; ', own_inputs, if(is_extrapolated, 'not tested so far ahead', null)), '')
            as "Range"
    from population_summary
    left join ($range_caveats) using (scenario, area_key)
    where lower_80 is not null
)

select * rename (geo_level as "Level", geoid as "Code", name as "Area", year as "Year")
from totals
left join ranges using (geo_level, geoid, year)
order by geo_level desc, geoid, year

with ranged as (
    select area_key, scenario, year, lower_95, lower_80, population, upper_80, upper_95
    from population_summary
    union all
    select
        'place:' || place_geoid as id, scenario, year, lower_95, lower_80, population, upper_80,
        upper_95
    from place_projection
    where share_method = 'damped' and id in $named
)

select
    area_key, scenario, year,
    unnest([
        '95% low', '80% low',
        if(area_key in (select area_key from changed_by_user), 'Forecast *', 'Forecast'),
        '80% high', '95% high'
    ]) as label,
    unnest(range(5)) as position,
    unnest([lower_95, lower_80, population, upper_80, upper_95]) as figure
from ranged
where lower_80 is not null

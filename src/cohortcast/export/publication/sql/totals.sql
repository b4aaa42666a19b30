select area_key, scenario, '' as label, 0 as position, year, population as figure
from population_summary
union all
select 'place:' || place_geoid, scenario, '', 0, year, population
from place_projection
where share_method = 'damped' and 'place:' || place_geoid in $named

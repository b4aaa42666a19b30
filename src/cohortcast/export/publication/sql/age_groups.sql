select area_key, scenario, age_group as label, age_from as position, year, sum(population) as figure
from population_by_age_group
group by all

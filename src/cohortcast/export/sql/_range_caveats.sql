select scenario, area_key, year, 'not tested with your inputs' as own_inputs
from population_summary
where has_user_inputs and lower_80 is not null

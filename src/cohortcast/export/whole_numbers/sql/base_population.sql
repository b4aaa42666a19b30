-- Every scenario starts from the same people.
from whole.population_projection
where
    scenario = (select min(scenario) from whole.cohorts)
    and year = (select launch_year from exact.build_info)

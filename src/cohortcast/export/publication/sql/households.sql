select
    area_key, scenario, year,
    unnest([
        'Households', 'People in households', 'People in group quarters', 'Housing units needed'
    ]) as label,
    unnest(range(4)) as position,
    unnest([households, household_population, group_quarters_population, housing_units_needed])
        as figure
from household_projection

select
    area_key, scenario, year,
    unnest([
        'Births', 'Deaths', 'Domestic migration', 'International migration', 'Adjustment', 'Change'
    ]) as label,
    unnest(range(6)) as position,
    unnest([
        births, deaths, domestic_migration, international_migration,
        if(bool_or(adjustment != 0) over (partition by area_key, scenario), adjustment, null),
        births - deaths + domestic_migration + international_migration + adjustment
    ]) as figure
from components_of_change

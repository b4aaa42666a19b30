-- Domestic migration takes what rounding leaves over, as in components_of_change.
with totals as (
    select
        * replace (whole_total as population),
        whole_total - round(earlier_population) as gap,
        first(gap) over (partition by source, geo_level, geoid order by year) as launch_gap
    from exact.projection_changes
    join whole.totals using (scenario, geo_level, geoid, year)
)

select * replace (
    gap as difference,
    launch_gap as from_launch_population,
    gap - launch_gap - round(from_births) - round(from_deaths) - round(from_international_migration)
    - round(from_adjustment) as from_domestic_migration
)
from totals
order by source, geo_level, geoid, year

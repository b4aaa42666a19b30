with paths as ({{ published(ref('int_assumption_paths')) }}
),

-- Where the user set a target, the engine's solver found the factor or rate that meets it.
runs as (select * from {{ ref('int_engine_runs') }}),

changes as (
    select
        scenario,
        geoid,
        year,
        string_agg(distinct source, '; ' order by source) as source
    from {{ ref('int_group_quarters_changes') }}
    group by all
)

select
    scenario,
    geoid,
    year,
    runs.fertility_factor,
    runs.mortality_factor_male,
    runs.mortality_factor_female,
    runs.domestic_rate,
    paths.international_rate,
    paths.migrant_count,
    paths.has_age_pattern,
    runs.group_quarters,
    if(paths.control_source is null, null, runs.population) as control_total,
    if(paths.control_source is null, null, runs.uncontrolled_population)
        as uncontrolled_population,
    paths.fertility_source,
    paths.mortality_source,
    paths.migration_source,
    coalesce(changes.source, 'carried_forward') as group_quarters_source,
    paths.control_source,
    {{ county_key() }} as area_key
from paths
inner join runs using (launch_year, scenario, geoid, year)
left join changes using (scenario, geoid, year)
order by scenario, geoid, year

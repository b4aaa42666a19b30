set variable lead_scenario = (select lead_scenario from build_info);
set variable launch_year = (select launch_year from build_info);
set variable end_year = (select end_year from build_info);

-- The counties of every area, a county's own included.
create or replace temp view members as
select * from (
    select
        unnest(['county', 'metro', 'state']) as geo_level,
        unnest([geoid, metro_geoid, state_fips]) as geoid,
        geoid as county
    from geographies
    where geographies.geo_level = 'county'
    union all
    select geo_level, geoid, county_geoid from region_counties
)
where geoid is not null;

-- The areas whose figures a user's inputs change. A place has a share of its counties' figures.
create or replace temp table changed_by_user as
with areas as (
    select distinct geo_level, geoid from population_summary
    where scenario = getvariable('lead_scenario') and has_user_inputs
)

select geo_level, geoid from areas
union
select 'place', place_geoid
from (select place_geoid, unnest(string_split(county_geoids, ',')) as geoid from places)
inner join areas using (geoid)
where areas.geo_level = 'county';

-- A model that is missing from the comparison casts no doubt on the result.
create or replace temp view findings as
select
    *,
    severity = 'warning'
    and check_name != 'model_not_fitted'
    and coalesce(scenario = getvariable('lead_scenario'), true) as is_about_result
from quality_checks;

-- Other projections, as far as the charts go, beside our estimate or projection of the year.
create or replace temp view beside_ours as
select
    source,
    geo_level,
    geoid,
    year,
    round(other_projections.population)::bigint as population,
    round(coalesce(projected.population, population_history.population))::bigint as ours,
    round(projected.lower_80)::bigint as lower_80,
    round(projected.upper_80)::bigint as upper_80
from other_projections
left join (
    select * from population_summary where scenario = getvariable('lead_scenario')
) as projected using (geo_level, geoid, year)
left join population_history using (geo_level, geoid, year)
where year between (select min(year) from population_history) and getvariable('end_year');

-- An area's households, housing and derived counts are its counties', and its ages add up to it.
with members as (
    select * from {{ ref('int_area_counties') }}
    where geo_level != 'county'
),

totals as (select * from {{ ref('household_projection') }}),

figures as (
    select
        scenario,
        geo_level,
        geoid,
        year,
        unnest(['households', 'housing units needed']) as measure,
        unnest([households, housing_units_needed]) as value
    from totals
    union all by name
    select * exclude (area_key) replace ('derived ' || measure as measure)
    from {{ ref('derived_projection') }}
),

sums as (
    select
        figures.scenario,
        members.geo_level,
        members.geoid,
        figures.year,
        figures.measure,
        sum(figures.value) as sum_of_parts
    from figures
    inner join members on figures.geo_level = 'county' and figures.geoid = members.county_geoid
    group by all
),

ages as (
    select
        scenario,
        geo_level,
        geoid,
        year,
        sum(households) as sum_of_parts
    from {{ ref('households_by_age') }}
    group by all
)

select
    scenario,
    geo_level,
    geoid,
    year,
    measure
from figures
left join sums using (scenario, geo_level, geoid, year, measure)
where
    geo_level != 'county'
    and figures.value is not null
    and not coalesce(abs(figures.value - sums.sum_of_parts) < 0.001 + 1e-9 * figures.value, false)
union all
select
    scenario,
    geo_level,
    geoid,
    year,
    'households by age'
from totals
full join ages using (scenario, geo_level, geoid, year)
where not coalesce(abs(totals.households - ages.sum_of_parts) < 0.001, false)

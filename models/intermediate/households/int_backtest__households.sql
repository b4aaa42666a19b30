{{ config(database='scratch') }}
{% set figures = ['projected', 'lower_80', 'upper_80', 'lower_95', 'upper_95'] %}

with projected as (
    select * rename (households as projected) from {{ ref('int_area_households') }}
    where launch_year in (
        select launches.launch_year from {{ ref('int_launches') }} as launches
        where launches.is_county_backtest
    )
),

observed as (select * from {{ ref('household_history') }}),

members as (select * from {{ ref('int_area_counties') }}),

counted_people as (
    select
        launch_year,
        area,
        observed_on,
        sum(household_population order by age_from) as people
    from {{ ref('int_counted_population') }}
    group by all
),

counts as (
    select
        launch_year,
        counts.geoid as county_geoid,
        counts.count as households,
        counts.count / nullif(counted_people.people, 0) as per_person
    from {{ ref('int_household_counts') }} as counts
    inner join counted_people using (launch_year, area, observed_on)
    where counts.subject = 'households' and area = counts.geoid
),

-- Constant household size is given the forecast's household population.
simple as (
    select
        launch_year,
        members.geo_level,
        members.geoid,
        counties.year,
        sum(counts.households) as no_change,
        sum(counts.per_person * counties.household_population) as constant_size
    from {{ ref('int_county_households') }} as counties
    inner join members on counties.geoid = members.county_geoid
    inner join counts using (launch_year, county_geoid)
    where counties.scenario = 'forecast'
    group by all
),

simple_methods as (
    unpivot simple on no_change, constant_size into name method value projected
),

methods as (
    select * rename (scenario as method) from projected
    union all by name
    select * from simple_methods
    semi join projected using (launch_year, geo_level, geoid, year)
),

-- April lies a quarter of the way back to the July before.
on_the_day as (
    select
        methods.method,
        methods.launch_year,
        geo_level,
        geoid,
        year,
        {% for figure in figures %}
            methods.{{ figure }} - (7 - month(observed.observed_on)) / 12 * (
                methods.{{ figure }} - lag(methods.{{ figure }}) over by_year
            ) as {{ figure }},
        {% endfor %}
        observed.households as actual
    from methods
    left join observed using (geo_level, geoid, year)
    window by_year as (
        partition by methods.method, methods.launch_year, geo_level, geoid order by year
    )
)

select * from on_the_day
where year > launch_year and actual is not null

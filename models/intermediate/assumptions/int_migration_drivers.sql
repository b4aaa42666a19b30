{{ config(database='scratch') }}

with launches as (
    select
        *,
        {{ last_path_year('launches') }} as last_year
    from {{ ref('int_state_launches') }} as launches
),

levels as (select * from {{ ref('int_migration_levels') }}),

history as (select * from {{ ref('int_migration_history') }}),

features as (select * from {{ ref('int_migration_features') }}),

coefficients as (select * from {{ ref('forecast_coefficients') }}),

balance as (select * from {{ ref('int_national_balance') }}),

years as (
    select
        levels.*,
        unnest(range(launches.base_year + 1, launches.last_year + 1))::integer as year
    from levels
    inner join launches using (launch_year, state_fips)
),

-- Where ages end before the launch, the engine crosses the years between on what was observed.
recent as (
    select
        launch_year,
        geoid,
        year,
        if(year > launch_year, 'average', 'observed') as migration,
        coalesce(history.domestic_rate + history.unexplained_rate, years.domestic_rate) as domestic,
        coalesce(history.international_rate, years.international_rate) as international
    from years
    left join history using (launch_year, geoid, year)
)

select
    *,
    component || '_' || migration as driver
from recent
unpivot (rate for component in (domestic, international))
union all by name
select
    launch_year,
    geoid,
    years.year,
    'forecast' as migration,
    coefficients.component,
    feature as driver,
    {{ driver_rate('years.year') }} as rate
from years
inner join features using (launch_year, geoid)
inner join coefficients using (feature)
where years.year > launch_year
union all by name
select
    launch_year,
    years.geoid,
    year,
    'forecast' as migration,
    'domestic' as component,
    'national_balance' as driver,
    balance.rate
from years
inner join balance using (launch_year, year)

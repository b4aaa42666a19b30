with probabilities as (select * from {{ ref('int_death_probabilities') }}),

excluded as (
    select year from {{ ref('excluded_years') }}
    where measure = 'mortality'
),

fitted_ages as (
    select
        {{ method_parameter('gompertz_first_age', 50) }}::integer as first_fitted_age,
        {{ method_parameter('gompertz_last_age', 75) }}::integer as last_fitted_age
),

log_rates as (
    select
        *,
        case
            when age between first_fitted_age and last_fitted_age and qx > 0 and qx < 1
                then ln(-ln(1 - qx))
        end as log_death_rate
    from probabilities
    cross join fitted_ages
),

fitted as (
    select
        life_table_id,
        source,
        precedence,
        geoid,
        year,
        race,
        sex,
        first_fitted_age,
        last_fitted_age,
        min(file_name) as file_name,
        max(known_in_year) as known_in_year,
        max(age) filter (where not is_open) as last_age,
        count(qx) filter (where not is_open) as age_count,
        max_by(qx, age) filter (where not is_open) as last_qx,
        max(ex) filter (where is_open) as open_ex,
        regr_intercept(log_death_rate, middle_age order by age) as gompertz_intercept,
        regr_slope(log_death_rate, middle_age order by age) as gompertz_slope,
        regr_r2(log_death_rate, middle_age order by age) as gompertz_r_squared
    from log_rates
    group by all
),

checked as (
    select
        *,
        format('{}: the {} life table for {}, race {}, ', file_name, year, sex, race)
        || case
            when age_count != coalesce(last_age, 0) + 1
                then 'lacks some ages, or has one twice or with no people.'
            when not coalesce(isfinite(gompertz_slope) and gompertz_slope > 0, false)
                then format(
                    'needs death rates that rise with age between {} and {}.',
                    first_fitted_age, last_fitted_age
                )
        end as problem
    from fitted
)

select
    * exclude (problem, age_count, first_fitted_age, last_fitted_age),
    year in (select excluded.year from excluded) as is_excluded_year
from checked
where {{ stop_on('problem') }}

/*
A county's rate at each age is the nation's, times two factors. The first makes each age band of a
file of householders come out as counted. The second does the same for the count of households.
*/
{{ config(database='scratch') }}

with counts as (select * from {{ ref('int_household_counts') }}),

people as (
    select * from {{ ref('int_counted_population') }}
    where age_from >= 15
),

dates as (select distinct observed_on from counts),

-- The latest survey up to the count, or the earliest there is.
surveys as (
    select
        dates.observed_on,
        seed.*
    from dates
    cross join {{ ref('national_headship') }} as seed
    qualify
        rank() over (
            partition by dates.observed_on
            order by seed.year > year(dates.observed_on), abs(seed.year - year(dates.observed_on))
        ) = 1
),

national as (
    select
        people.*,
        surveys.headship_rate,
        surveys.yearly_change
    from people
    asof inner join surveys
        on people.observed_on = surveys.observed_on and people.age_from >= surveys.age_from
),

bands as (
    select
        counts.* exclude (age_from, age_to),
        national.* exclude (launch_year, area, observed_on),
        counts.count / nullif(
            sum(national.headship_rate * national.household_population) over (
                partition by launch_year, counts.geoid, counts.subject, counts.age_from
            ),
            0
        ) as to_count
    from counts
    inner join national using (launch_year, area, observed_on)
    where national.age_from between counts.age_from and counts.age_to
),

shaped as (
    select
        households.*,
        coalesce(householders.headship_rate * householders.to_count, households.headship_rate)
            as shaped_rate
    from bands as households
    left join bands as householders
        on
            households.launch_year = householders.launch_year
            and households.geoid = householders.geoid
            and households.age_from = householders.age_from
            and householders.subject = 'householders'
    where households.subject = 'households'
)

select
    launch_year,
    geoid,
    age_from,
    shaped_rate * coalesce(
        count / nullif(sum(shaped_rate * household_population) over county, 0), 1
    ) as headship_rate,
    yearly_change,
    {{ method_parameter('headship_trend_years', 8) }} as trend_years,
    year + (month(observed_on) - 1) / 12 as counted_at,
    to_count as level,
    vacancy_rate
from shaped
window county as (partition by launch_year, geoid)

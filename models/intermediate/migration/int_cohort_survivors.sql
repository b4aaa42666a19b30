{{ config(database='scratch') }}

with ages as (select * from {{ ref('int_single_ages') }}),

rates as (select * from {{ ref('int_standard_rates') }}),

events as (select * from {{ ref('int_expected_births_deaths') }}),

anchors as (select * from {{ ref('int_age_anchors') }}),

counties as (select * from {{ ref('int_counties') }}),

-- Each period has its own level of mortality, so that a pandemic is not read as people leaving.
periods as (
    select
        anchors.launch_year,
        counties.geoid,
        anchors.previous_year,
        anchors.year,
        anchors.year - anchors.previous_year as span,
        (coalesce(sum(events.deaths), 0) + 1)
        / (coalesce(sum(events.expected_deaths), 0) + 1) as mortality_level
    from anchors
    inner join counties using (state_fips)
    left join events
        on
            anchors.launch_year = events.launch_year
            and counties.geoid = events.geoid
            and events.year between anchors.previous_year + 1 and anchors.year
    where anchors.previous_year is not null
    group by all
),

cumulated as (
    select
        *,
        sum(ln(survival_rate)) over by_age - ln(survival_rate)
        + ln(first_value(birth_survival_rate) over by_age) as from_birth
    from rates
    window by_age as (partition by launch_year, geoid, sex order by age)
),

-- The log of survival from birth to each age, as a list whose first item is age 0.
log_survival as (
    select
        launch_year,
        geoid,
        sex,
        list(from_birth order by age) as from_birth,
        ln(max_by(survival_rate, age)) as top_age_step
    from cumulated
    group by all
),

cohorts as (
    select
        periods.*,
        ages.sex,
        ages.age as start_age,
        ages.age + periods.span as end_age,
        ages.population
    from periods
    inner join ages using (launch_year, geoid)
    where ages.year = periods.previous_year
    union all
    select
        periods.*,
        sexes.sex,
        null,
        periods.year - events.year,
        events.births * sexes.share
    from periods
    inner join events using (launch_year, geoid)
    cross join (values ('Male', 0.51), ('Female', 0.49)) as sexes (sex, share)
    where events.year between periods.previous_year + 1 and periods.year
)

-- Most files stop at 85 and over, so the cohorts that end there are pooled.
select
    launch_year,
    geoid,
    cohorts.year,
    cohorts.span,
    sex,
    least(cohorts.end_age, 85) as age,
    sum(
        cohorts.population * exp(
            cohorts.mortality_level * (
                log_survival.from_birth[least(cohorts.end_age, 90) + 1]
                + log_survival.top_age_step * greatest(cohorts.end_age - 90, 0)
                - coalesce(log_survival.from_birth[cohorts.start_age + 1], 0)
            )
        )
    ) as expected
from cohorts
inner join log_survival using (launch_year, geoid, sex)
group by all

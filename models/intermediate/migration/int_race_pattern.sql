{% set county_prior = method_parameter('prior_race_people', 1000) %}
{% set cohort_prior = method_parameter('prior_race_cohort') %}
{# From 70 on, what a race gains on its cohort is mostly a difference in mortality. #}
{% set age_groups = 14 %}

with anchors as (select * from {{ ref('int_age_anchors') }}),

races as (select * from {{ ref('int_county_races') }}),

history as (select * from {{ ref('int_migration_history') }}),

immigrant_races as (select * from {{ ref('int_immigrant_races') }}),

immigrant_ages as (select * from {{ ref('immigrant_ages') }}),

ages as (select * from {{ ref('int_single_ages') }}),

shares as (
    select shares.* from {{ ref('int_race_shares') }} as shares
    semi join races using (launch_year, geoid, race, race_scheme)
    where shares.race != 'all' and shares.age_from < 75
),

bands as (
    select
        launch_year,
        geoid,
        year,
        sex,
        age_from,
        unnest(range(age_from, age_to + 1))::integer as age
    from shares
    group by launch_year, geoid, year, sex, age_from, age_to
),

periods as (
    select
        history.launch_year,
        history.geoid,
        anchors.previous_year,
        anchors.year,
        anchors.year - anchors.previous_year as span,
        greatest(
            coalesce(
                avg(history.international_rate * history.exposure)
                filter (where history.year between anchors.previous_year + 1 and anchors.year),
                0
            ),
            0
        ) as yearly_immigrants
    from anchors
    inner join history using (launch_year, state_fips)
    where anchors.previous_year is not null
    group by all
),

-- Of a year's immigrants, the share at the ages that a cohort passed through in the period.
arrivals as (
    select
        spans.span,
        immigrant_ages.sex,
        immigrant_ages.age + passed.years as age,
        sum(immigrant_ages.share) as share
    from (select distinct periods.span from periods) as spans
    cross join unnest(range(spans.span)) as passed (years)
    cross join immigrant_ages
    group by all
),

-- Two rows for each cohort: one to take its race mix at the end of the period, one at the start.
cohorts as materialized (
    select
        launch_year,
        geoid,
        sex,
        year as end_year,
        span,
        (ages.age - span // 2) // 5 as age_group,
        ends.is_end,
        if(ends.is_end, periods.year, periods.previous_year) as year,
        if(ends.is_end, ages.age, ages.age - span) as age,
        ages.population,
        least(periods.yearly_immigrants * arrivals.share, ages.population / 2) as immigrants
    from ages
    inner join periods using (launch_year, geoid, year)
    inner join arrivals using (span, sex, age)
    cross join (values (true), (false)) as ends (is_end)
    where ages.age between span and 74 and age_group < {{ age_groups }}
),

-- Race is known by age band. Summing to bands first keeps the join with the races small.
banded as materialized (
    select
        cohorts.* exclude (age, population, immigrants),
        bands.age_from,
        sum(cohorts.population) as population,
        sum(cohorts.immigrants) as immigrants
    from cohorts
    inner join bands using (launch_year, geoid, year, sex, age)
    group by all
),

summed as (
    select
        launch_year,
        geoid,
        shares.race,
        banded.end_year as year,
        banded.span,
        banded.age_group,
        sum(banded.population * shares.share) filter (where banded.is_end) as observed,
        sum((banded.population - banded.immigrants) * shares.share)
        filter (where not banded.is_end) as kept,
        sum(banded.immigrants) filter (where banded.is_end) as immigrants
    from shares
    inner join banded using (launch_year, geoid, year, sex, age_from)
    group by all
),

-- A race is expected to keep its share of each cohort, and to add its share of the immigrants.
compared as (
    select
        summed.*,
        summed.kept + summed.immigrants * immigrant_races.share as expected
    from summed
    inner join immigrant_races using (launch_year, geoid, race)
    where summed.observed is not null and summed.kept is not null
),

-- From the state's gain at each age, to the county's at all ages, to the county's at each age.
state_gains as (
    select
        *,
        (sum(observed) over state + {{ cohort_prior }})
        / (sum(expected) over state + {{ cohort_prior }}) as state_gain
    from compared
    window state as (partition by launch_year, left(geoid, 2), race, year, age_group)
),

county_gains as (
    select
        launch_year,
        geoid,
        race,
        year,
        span,
        (sum(observed) + {{ county_prior }})
        / (sum(expected * state_gain) + {{ county_prior }}) as county_gain,
        unnest(range({{ age_groups }})) as age_group
    from state_gains
    group by launch_year, geoid, race, year, span
),

gains as (
    select
        county_gains.*,
        coalesce(state_gains.state_gain, 1) as state_gain,
        coalesce(
            (state_gains.observed + {{ cohort_prior }}) / (
                state_gains.expected * state_gains.state_gain * county_gains.county_gain
                + {{ cohort_prior }}
            ),
            1
        ) as age_gain
    from county_gains
    left join state_gains using (launch_year, geoid, race, year, age_group)
)

-- A short record is shrunk toward no gain, a county's more than its state's.
select
    launch_year,
    geoid,
    race,
    age_group,
    sum(ln(state_gain)) / (sum(span) + {{ method_parameter('prior_state_race_years', 1) }})
    + sum(ln(county_gain * age_gain))
    / (sum(span) + {{ method_parameter('prior_race_years') }}) as log_rate
from gains
group by launch_year, geoid, race, age_group

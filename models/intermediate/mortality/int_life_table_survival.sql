{% set open_age = 90 %}
{% set oldest_age = 130 %}

with life_tables as (select * from {{ ref('int_life_tables') }}),

probabilities as (
    select * from {{ ref('int_death_probabilities') }}
    where not is_open
),

extended as (
    select
        life_tables.life_table_id,
        ages.age::integer as age,
        case
            when probabilities.qx is not null then probabilities.qx
            -- The level risk that gives the table's own expectation of life at its last age.
            when life_tables.last_age >= {{ open_age - 1 }} and life_tables.open_ex > 0.5
                then 1 / (life_tables.open_ex + 0.5)
            else greatest(
                1
                - exp(-exp(life_tables.gompertz_intercept + life_tables.gompertz_slope * ages.age)),
                life_tables.last_qx
            )
        end as qx
    from life_tables
    cross join range({{ oldest_age + 1 }}) as ages (age)
    left join probabilities
        on life_tables.life_table_id = probabilities.life_table_id and ages.age = probabilities.age
),

-- L(a) per birth. Infants who die do so early in their year; others live half of it.
lived as (
    select
        life_table_id,
        age,
        coalesce(product(1 - qx) over younger, 1)
        * (1 - qx * if(age = 0, 1 - {{ method_parameter('infant_year_lived', 0.12) }}, 0.5))
            as person_years
    from extended
    window younger as (
        partition by life_table_id order by age rows between unbounded preceding and 1 preceding
    )
),

survival as (
    select
        *,
        sum(person_years) over this_and_older as years_to_live,
        if(
            age < {{ open_age }},
            lead(person_years) over by_age / person_years,
            1 - person_years / years_to_live
        ) as survival_rate,
        first_value(person_years) over by_age as birth_survival_rate
    from lived
    window
        by_age as (partition by life_table_id order by age),
        this_and_older as (partition by life_table_id order by age desc)
)

select
    life_table_id,
    age,
    if(age < {{ open_age }}, person_years, years_to_live) as person_years,
    survival_rate,
    birth_survival_rate
from survival
where age <= {{ open_age }}

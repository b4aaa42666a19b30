{{ config(database='scratch') }}
{% set prior = method_parameter('prior_births_or_deaths') %}

with women as (select * from {{ ref('int_base_women') }}),

national as (select * from {{ ref('national_fertility') }}),

recorded as (
    select
        launch_year,
        geoid,
        race,
        age_from,
        births,
        women as recorded_women
    from {{ ref('int_birth_ratios') }}
),

bands as (
    select
        women.launch_year,
        women.state_fips,
        women.geoid,
        women.race,
        national.age_from,
        national.age_to,
        national.births_per_1000_women / 1000 as national_rate,
        sum(women.women) as women,
        sum(women.household_women) as household_women
    from women
    inner join national
        on
            national.race
            = if(women.race in (select seeded.race from national as seeded), women.race, 'all')
            and women.age between national.age_from and national.age_to
    group by all
),

/*
From the nation to the state, its race, and the county. Each step sets an area's recorded births
against those of the rates so far at the area's own mix of women, so that the mix counts once.
*/
{% for step, earlier, geoid, race, group in [
    ('state', 'national', 'state_fips', "'all'", 'state_fips'),
    ('race', 'state', 'state_fips', "nullif(so_far.race, 'all')", 'state_fips, so_far.race'),
    ('county', 'race', 'geoid', "'all'", 'geoid')
] %}
    {{ step }}_rates as (
        select
            so_far.*,
            sum(so_far.household_women * so_far.{{ earlier }}_rate) over area
            / sum(so_far.women) over area as {{ step }}_expected_rate,
            so_far.{{ earlier }}_rate * (coalesce(recorded.births, 0) + {{ prior }})
            / (coalesce(recorded.recorded_women, 0) * {{ step }}_expected_rate + {{ prior }})
                as {{ step }}_rate
        from {{ 'bands' if loop.first else earlier ~ '_rates' }} as so_far
        left join recorded
            on
                so_far.launch_year = recorded.launch_year
                and so_far.age_from = recorded.age_from
                and so_far.{{ geoid }} = recorded.geoid
                and {{ race }} = recorded.race
        window area as (partition by so_far.launch_year, so_far.age_from, so_far.{{ group }})
    ),
{% endfor %}

local_bands as (
    select
        launch_year,
        geoid,
        race,
        age_from,
        age_to,
        county_rate * (age_to - age_from + 1) as total
    from county_rates
),

graduated as ({{ graduate('local_bands', 'launch_year, geoid, race') }}
)

select * rename (graduated as fertility_rate) from graduated

with launch_results as (
    select distinct on (geoid) *
    from {{ ref('int_area_results') }}
    inner join {{ ref('int_area_indicators') }}
        using (launch_year, scenario, geo_level, geoid, year)
    where geo_level = 'county' and year = launch_year
),

measured as (
    select
        * replace (floor(median_age)::integer as median_age),
        100 * males / nullif(population - males, 0) as sex_ratio
    from launch_results
),

causes as (
    select
        geoid,
        case when total_fertility_rate not between 0.8 and 3.5 then format(
            'The total fertility rate is {:.2f}, outside 0.8 to 3.5. Many students or inmates '
            || 'lower it; a small or young population can raise it.',
            total_fertility_rate
        ) end as fertility_out_of_range,
        case
            when
                least(life_expectancy_male, life_expectancy_female) < 62
                or greatest(life_expectancy_male, life_expectancy_female) > 92
                then
                    format(
                        'Life expectancy is {:.1f} for men and {:.1f} for women, outside 62 to '
                        || '92: recorded deaths are far from what the county''s ages imply.',
                        life_expectancy_male, life_expectancy_female
                    )
        end as implausible_survival,
        case
            when
                median_age not between 22 and 62
                or not coalesce(sex_ratio between 75 and 150, false)
                then format(
                    'The median age is {} and there are {:.0f} men per 100 women. A prison, '
                    || 'base, college or retirement community may set this county''s age '
                    || 'structure.',
                    median_age, coalesce(sex_ratio, 'infinity')
                )
        end as unusual_age_structure,
        case when population < 1000 then format(
            'With {:.0f} people, single ages and rates rest on a handful of events.', population
        ) end as very_small_population
    from measured
)

select
    check_name,
    'warning' as severity,
    'county' as geo_level,
    geoid,
    null::varchar as scenario,
    cause
from causes
unpivot (cause for check_name in (columns(* exclude (geoid))))

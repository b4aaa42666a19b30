{% set subjects = {
    'households': 'households',
    'housing_units': 'housing_units',
    'group_quarters': 'group_quarters_population',
} %}

with counts as (
    select * from {{ ref('int_housing_counts') }}
    where subject != 'householders' and not is_ahead
),

members as (select * from {{ ref('int_area_counties') }}),

areas as (select * from {{ ref('int_areas') }}),

sums as (
    select
        geo_level,
        members.geoid,
        counts.year,
        counts.subject,
        max(counts.observed_on) as observed_on,
        -- Shares of split counties leave dust on a whole number.
        round(sum(counts.count), 6) as count
    from members
    inner join areas using (geo_level, geoid)
    inner join counts on members.county_geoid = counts.geoid
    group by all
    having count(distinct counts.geoid) = min(areas.county_count)
),

states as (
    select
        'state' as geo_level,
        geoid,
        counts.year,
        counts.subject,
        max(counts.observed_on) as observed_on,
        sum(counts.count) as count
    from counts
    semi join areas using (geoid)
    anti join sums using (geoid, year, subject)
    where length(geoid) = 2
    group by all
),

both_kinds as (
    select * from sums
    union all
    select * from states
)

select
    geo_level,
    geoid,
    year,
    max(observed_on) as observed_on,
    {% for subject, column in subjects.items() %}
        min(count) filter (where subject = '{{ subject }}') as {{ column }},
    {% endfor %}
    {{ area_key() }} as area_key
from both_kinds
group by geo_level, geoid, year
order by geo_level, geoid, year

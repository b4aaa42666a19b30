{{ config(database='scratch') }}
{% set types = [
    'correctional', 'juvenile', 'nursing', 'other_institutional', 'college', 'military',
    'other_noninstitutional', 'institutional', 'noninstitutional', 'unknown'
] %}

with settings as (select * from {{ ref('int_settings') }}),

anchors as (select * from {{ ref('int_age_anchors') }}),

counties as (select * from {{ ref('int_counties') }}),

sizes as (select * from {{ ref('int_group_quarters_sizes') }}),

county_anchors as (
    select
        launch_year,
        state_fips,
        counties.geoid,
        anchors.year,
        anchors.previous_year,
        anchors.is_base
    from anchors
    inner join counties using (state_fips)
    where anchors.is_anchor
),

group_quarters as (
    select
        {% for type in types %}
            sum(if(sizes.type = '{{ type }}', sizes.population, 0)) as in_{{ type }},
        {% endfor %}
        launch_year,
        geoid,
        year
    from county_anchors
    left join sizes using (launch_year, geoid, year)
    group by all
)

select
    county_anchors.*,
    group_quarters.* exclude (launch_year, geoid, year),
    -- Those who live off campus are held only as a part of the county's own age pattern.
    if(settings.age_pattern = 'residual', {{ method_parameter('largest_off_campus_ratio', 3) }}, 0)
        as largest_off_campus_ratio,
    {{ method_parameter('usual_prison_male_share', 0.9) }} as usual_prison_male_share,
    {{ method_parameter('sex_gap_noise', 0.05) }} as sex_gap_noise,
    {{ method_parameter('usual_institution_share', 0.25) }} as usual_institution_share,
    {{ method_parameter('largest_group_quarters_share', 0.9) }} as largest_group_quarters_share
from county_anchors
inner join group_quarters using (launch_year, geoid, year)
cross join settings

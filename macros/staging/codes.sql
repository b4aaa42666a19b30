{# Landed text to the codes that every later model uses. An unknown label stops the build. #}

{% macro padded(number, width) -%}
    lpad(cast(cast({{ number }} as integer) as varchar), {{ width }}, '0')
{%- endmacro %}

{% macro county_geoid(state, county) -%}
    {{ padded('cast(' ~ state ~ ' as integer) * 1000 + cast(' ~ county ~ ' as integer)', 5) }}
{%- endmacro %}

{# A county's five digits or a state's two (38000 is state 38). Zero is the nation, and null. #}
{% macro area_geoid(number) -%}
    case
        when cast({{ number }} as integer) % 1000 = 0 or cast({{ number }} as integer) < 100
            then state_fips
        else {{ padded(number, 5) }}
    end
{%- endmacro %}

{# In lower case with underscores, so that "Two or more" is two_or_more. #}
{% macro label(text) -%}
    trim(regexp_replace(lower({{ text }}), '[^\pL\pN]+', '_', 'g'), '_')
{%- endmacro %}

{# Null for a row about both sexes. #}
{% macro own_sex() -%}
    case
        when {{ label('sex') }} in ('male', 'males', 'm', 'men') then 'Male'
        when {{ label('sex') }} in ('female', 'females', 'f', 'women') then 'Female'
        when sex is null or {{ label('sex') }} in ('all', 'both', 'both_sexes', 'total') then null
        else {{ stop_at_cell('sex', 'is not Male, Female or all') }}
    end
{%- endmacro %}

{% macro own_race() -%}
    {%- set races = ['white', 'black', 'aian', 'asian_pi', 'two_or_more', 'hispanic', 'all'] -%}
    case
        when race is null or {{ label('race') }} = 'total' then 'all'
        else {{ one_of('race', races) }}
    end
{%- endmacro %}

{% macro one_of(column, choices) -%}
    case
        when {{ label(column) }} in ('{{ choices | join("', '") }}') then {{ label(column) }}
        else {{ stop_at_cell(column, 'is not one of ' ~ choices | join(', ')) }}
    end
{%- endmacro %}

{# A kind of group quarters, in any usual spelling. Null for anything else. #}
{% macro group_quarters_type(column='type') -%}
    {%- set spellings = {
        'juvenile': 'juvenile.*',
        'correctional': '(adult_)?correction.*|((state|federal|county|local)_)?(prison|jail)s?|'
            ~ 'penitentiary|inmates?|prisoners?|detention(_cent.*)?',
        'nursing': '(skilled_)?nursing.*|care_homes?|long_term_care',
        'college': '(college|universit|student|campus|residence_hall).*|dorm(s|itory|itories)?',
        'military': 'military.*|barracks?',
        'other_institutional': 'other_institution.*',
        'other_noninstitutional': 'other_non_?institution.*|shelters?|group_homes?',
    } -%}
    case
        {%- for type, pattern in spellings.items() %}
        when regexp_full_match({{ label(column) }}, '{{ pattern }}') then '{{ type }}'
        {%- endfor %}
    end
{%- endmacro %}

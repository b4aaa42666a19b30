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

{# As label, for matching our own English words. Its pattern is far cheaper to prepare. #}
{% macro word(text) -%}
    trim(regexp_replace(lower({{ text }}), '[[:^alnum:]]+', '_', 'g'), '_')
{%- endmacro %}

{# Null for a row about both sexes. #}
{% macro own_sex() -%}
    case
        when {{ word('sex') }} in ('male', 'males', 'm', 'men') then 'Male'
        when {{ word('sex') }} in ('female', 'females', 'f', 'women') then 'Female'
        when sex is null or {{ word('sex') }} in ('all', 'both', 'both_sexes', 'total') then null
        else {{ stop_at_cell('sex', 'is not Male, Female or all') }}
    end
{%- endmacro %}

{# Each group but hispanic is of people who are not Hispanic, whether or not its name says so. #}
{% macro own_race() -%}
    {%- set races = ['white', 'black', 'aian', 'asian_pi', 'two_or_more', 'hispanic', 'all'] -%}
    {%- set not_hispanic = '(nh|no[nt]_?hispanic(_or_latino)?)' -%}
    {%- set spellings = {
        'all': 'total|all_races.*',
        'hispanic': '(hispanic|latin[oax])(_(or_)?latin[oax])?(_origin)?(_(of_)?(any_race|all_races))?',
    } -%}
    {%- for race, names in {
        'white': 'white',
        'black': 'black|(black_(or_)?)?african_american',
        'aian': 'ai_?an|native_american|american_indian(_(or_|and_)?alaskan?_native)?',
        'asian_pi': 'a?api|asian(_(or_|and_)?(pi|nhpi|pacific_islanders?))?',
        'two_or_more': '(two|2)(_or_more)?_races|(two|2)_or_more|multi_?rac(e|ial)',
    }.items() -%}
        {%- set _ = spellings.update(
            {race: '(' ~ not_hispanic ~ '_)?(' ~ names ~ ')(_alone)?(_' ~ not_hispanic ~ ')?'}
        ) -%}
    {%- endfor -%}
    case when race is null then 'all' else {{ one_of('race', races, spellings) }} end
{%- endmacro %}

{# `spellings` gives a pattern for the other names of a choice. #}
{% macro one_of(column, choices, spellings={}) -%}
    {%- set listed = "('" ~ choices | join("', '") ~ "')" -%}
    case
        when {{ column }} in {{ listed }} then {{ column }}
        when {{ word(column) }} in {{ listed }} then {{ word(column) }}
        {%- for choice, pattern in spellings.items() %}
        when regexp_full_match({{ word(column) }}, '{{ pattern }}') then '{{ choice }}'
        {%- endfor %}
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
        when regexp_full_match({{ word(column) }}, '{{ pattern }}') then '{{ type }}'
        {%- endfor %}
    end
{%- endmacro %}

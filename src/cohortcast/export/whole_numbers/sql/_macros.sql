{# Parts that add up to a whole `total`: each is rounded down, and those with the largest
   remainders get what is left. Parts that are a person or more from the total are scaled first. #}
{% macro shared_out(rows, part, total, within, ties) %}
    select * exclude (scaled) replace (
        floor(scaled) + (
            row_number() over (partition by {{ within }} order by scaled % 1 desc, {{ ties }})
            <= {{ total }} - sum(floor(scaled)) over (partition by {{ within }})
        )::integer as {{ part }}
    )
    from (
        select
            *,
            round(case
                when abs(sum({{ part }}) over parts - {{ total }}) < 1 then {{ part }}
                when sum({{ part }}) over parts = 0 then {{ total }} / count(*) over parts
                else {{ part }} * {{ total }} / sum({{ part }}) over parts
            end, 8) as scaled
        from {{ rows }}
        window parts as (partition by {{ within }})
    )
{% endmacro %}


{# A county's figure, rounded so that its state's total moves by less than 1 as well. #}
{% macro within_state(figure, keys) %}
    floor({{ figure }}) + (
        row_number() over (
            partition by left(geoid, 2), {{ keys }}
            order by round({{ figure }} - floor({{ figure }}), 8) desc, geoid
        )
        <= round(round(
            sum({{ figure }} - floor({{ figure }})) over (partition by left(geoid, 2), {{ keys }}), 6
        ))
    )::integer
{% endmacro %}


{# The table's rows, with each of `figures` summed over the area's rows of `counties`, as
   whole_<figure>. It is null unless every county has it. #}
{% macro with_sums(table, counties, keys, figures) %}
    exact.{{ table }}
    join (
        select
            members.geo_level, members.geoid, {{ keys }},
            {% for figure in figures %}
            if(count({{ figure }}) = count(*), sum({{ figure }}), null) as whole_{{ figure }},
            {% endfor %}
        from {{ counties }}
        join members on {{ counties }}.geoid = members.county_geoid
        group by all
    ) using (geo_level, geoid, {{ keys }})
{% endmacro %}


{% macro replaced(figures) %}
    {% for figure in figures %}whole_{{ figure }} as {{ figure }},{% endfor %}
{% endmacro %}


{# Bounds go to their nearest whole number, but never to the wrong side of the rounded figure. #}
{% macro bounds_around(figure, whole, coverages=(80, 95)) %}
    {% for coverage in coverages %}
    {% for bound, beyond in [('lower_' ~ coverage, '>'), ('upper_' ~ coverage, '<')] %}
    if(
        abs({{ bound }} - {{ figure }}) < 1e-6 or {{ bound }} {{ beyond }} {{ whole }},
        {{ whole }}, {{ bound }}
    ) as {{ bound }},
    {% endfor %}
    {% endfor %}
{% endmacro %}

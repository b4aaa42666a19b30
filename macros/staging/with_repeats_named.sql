{#
    Every row, with `repeats` naming the first row of its key if it is not that row itself. Rows
    that share a key must agree on the figure, or the build stops.
#}
{% macro with_repeats_named(relation, keys, figure, shown_keys=none) -%}
{%- set origin = "file_name || ' row ' || row_number" -%}
select * exclude (first_figure)
from (
    select
        *,
        if(row_number() over same_key > 1, first({{ origin }}) over same_key, null) as repeats,
        first({{ figure }}) over same_key as first_figure
    from {{ relation }}
    window same_key as (partition by {{ keys | join(', ') }} order by file_name, row_number)
) as ranked
where case
    when {{ figure }} <> first_figure then {{ stop_build(
        "concat('Conflicting duplicates: ', repeats, ' gives " ~ figure ~ " ', first_figure, "
        ~ "' and ', " ~ origin ~ ", ' gives ', " ~ figure ~ ", ', both for ', concat_ws(', ', "
        ~ described(shown_keys or keys) ~ "), '. Remove one.')"
    ) }}
    else true
end
{%- endmacro %}

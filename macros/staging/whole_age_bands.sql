{#
    The rows for males and for females, provided that each group has both, and that the bands of
    each run from age 0 without a gap or an overlap, and end in an open band unless `may_stop_early`.
#}
{% macro whole_age_bands(relation, groups, may_stop_early=false) -%}
{%- set group = groups | join(', ') -%}
{%- set subject = "file_name || ': for ' || concat_ws(', ', " ~ described(groups + ['sex']) ~ ")" -%}
select * exclude (next_age, first_age, has_both_sexes, has_open_bands)
from (
    select
        *,
        lead(age_from) over (partition by {{ group }}, sex order by age_from, age_to) as next_age,
        min(age_from) over (partition by {{ group }}, sex) as first_age,
        count(distinct sex) over (partition by {{ group }}) = 2 as has_both_sexes,
        bool_or(age_to is null) over (partition by file_name) as has_open_bands
    from {{ relation }}
) as bands
where case
    when not has_both_sexes
        then {{ stop_build(subject ~ " || ', rows are needed for both Male and Female.'") }}
    when sex is null then false
    when first_age > 0
        then {{ stop_build(subject ~ " || ', no age band starts at 0.'") }}
    when next_age is null and {{ 'true' if may_stop_early else 'age_to is null' }} then true
    when next_age is null
        then {{ stop_build(subject ~ " || ', the ages stop at ' || age_to || '. Leave age_to empty in the last band.' || if(has_open_bands, ' The file may be cut short.', '')") }}
    when next_age is distinct from age_to + 1
        then {{ stop_build(subject ~ " || ', the band from age ' || age_from || ' does not end just before the next, which starts at ' || next_age || '.'") }}
    else true
end
{%- endmacro %}

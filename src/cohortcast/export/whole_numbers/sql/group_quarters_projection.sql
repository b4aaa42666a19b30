{% from "_macros.sql" import shared_out, with_sums, within_state %}
with types as (from exact.group_quarters_projection where geo_level = 'county'),

totals as (
    select
        scenario, geoid, year,
        least({{ within_state('people', 'scenario, year') }}, whole_total) as total
    from (select scenario, geo_level, geoid, year, sum(population) as people from types group by all)
    join whole.totals using (scenario, geo_level, geoid, year)
),

parts as (from types join totals using (scenario, geoid, year)),

counties as ({{ shared_out('parts', 'population', 'total', 'scenario, geoid, year', 'type') }})

select * replace (whole_population as population)
from {{ with_sums('group_quarters_projection', 'counties', 'scenario, year, type', ['population']) }}
order by scenario, geo_level, geoid, year, type

{% set reports = [
    ref('int_quality__coverage'),
    ref('int_quality__fallbacks'),
    ref('int_quality__sources'),
    ref('int_quality__rates'),
    ref('int_quality__projection'),
    ref('int_quality__assumptions'),
    ref('int_quality__controls'),
    ref('int_quality__households'),
    ref('int_quality__group_quarters'),
    ref('int_quality__places'),
    ref('int_quality__trends'),
    ref('int_quality__publishing'),
] %}

with findings as (
    {% for report in reports %}
        select * from {{ report }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

areas as (select * from {{ ref('int_areas') }})

select
    findings.check_name,
    findings.severity,
    geo_level,
    geoid,
    areas.name,
    findings.scenario,
    findings.cause,
    {{ area_key() }} as area_key
from findings
left join areas using (geo_level, geoid)
order by
    findings.severity desc,
    findings.check_name asc,
    geo_level asc,
    geoid asc,
    findings.scenario asc,
    findings.cause asc

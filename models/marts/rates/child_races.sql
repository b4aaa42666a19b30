with shares as ({{ shown_rates(ref('int_child_races')) }}
)

select
    launch_year,
    geoid,
    mother_race,
    race,
    share,
    {{ county_key() }} as area_key
from shares

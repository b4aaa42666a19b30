with shares as ({{ shown_rates(ref('int_child_races')) }}
)

select
    launch_year,
    geoid,
    mother_race,
    race,
    share
from shares

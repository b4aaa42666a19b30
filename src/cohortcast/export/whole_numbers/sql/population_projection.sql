select
    * exclude (by_age),
    unnest(range(91)::integer[]) as age,
    unnest(by_age) as population,
    'county:' || geoid as area_key
from whole.cohorts

with fits as (
    select * from {{ ref('int_arima_fits') }}
    where geo_level != 'county' and failure is null
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    fits.model,
    geo_level,
    geoid,
    areas.name,
    fits.year_count,
    fits.adf_level,
    fits.adf_level_p_value,
    fits.adf_differenced,
    fits.adf_differenced_p_value,
    fits.coefficient,
    fits.drift,
    fits.log_likelihood,
    fits.aic,
    fits.bic,
    {{ area_key() }} as area_key
from fits
inner join areas using (geo_level, geoid)
order by geo_level, geoid, fits.model

select
    file_name,
    sha256,
    size_bytes,
    layout,
    vintage,
    row_count,
    status,
    note,
    sheet,
    county_codes
from {{ source('landing', 'files') }}

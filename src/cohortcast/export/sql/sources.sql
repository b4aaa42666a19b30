select
    file_name as "File",
    if(status like '%not_downloaded', 'WARNING: ' || replace(status, '_', ' '), status) as "Status",
    used_for as "Used for",
    layout as "Layout",
    vintage as "Vintage",
    row_count as "Rows",
    sha256 as "SHA-256",
    note as "Note"
from source_files
where status != 'other_states'
-- What could not be downloaded comes first.
order by status not like '%not_downloaded', file_name

select distinct status = 'newer_not_downloaded' as is_stale, note
from source_files
where status like '%not_downloaded'
order by is_stale desc, note

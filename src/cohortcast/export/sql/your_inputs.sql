select
    file_name as "File",
    sheet as "Sheet",
    row_number as "Row",
    understood as "Understood as",
    replace(status, '_', ' ') as "Status",
    why as "Why"
from user_inputs
order by file_name, row_number, understood

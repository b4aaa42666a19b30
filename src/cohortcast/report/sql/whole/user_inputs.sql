-- What was not applied comes first, since a long list is cut short.
select file_name, row_number, understood, status, why
from user_inputs
order by status = 'applied', status, file_name, row_number

select scenario, area_key, 'not tested with your inputs' as own_inputs from changed_by_user

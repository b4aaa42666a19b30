slice_name: Change
viz_type: big_number_total
params: {viz_type: big_number_total, metric: Change, y_axis_format: +.1%, header_font_size: 0.4}
uuid: f6969e0c-b866-5ade-934e-72c954d8ea50
dataset_uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
version: 1.0.0

slice_name: At the launch
viz_type: big_number_total
params: {viz_type: big_number_total, metric: At the launch, y_axis_format: ',.0f', header_font_size: 0.4}
uuid: ea958935-1fa4-5664-9a21-d42b76e36392
dataset_uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
version: 1.0.0

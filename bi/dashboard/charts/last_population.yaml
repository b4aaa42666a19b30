slice_name: In the last year
viz_type: big_number_total
params: {viz_type: big_number_total, metric: In the last year, y_axis_format: ',.0f', header_font_size: 0.4}
uuid: 6aba86ff-44db-568e-8a1d-7e5679395b80
dataset_uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
version: 1.0.0

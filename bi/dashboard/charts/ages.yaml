slice_name: Five-year age groups, by first age
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: age_from
  x_axis_sort: age_from
  metrics: [At the launch, In the last year]
  x_axis_sort_asc: true
  xAxisForceCategorical: true
  y_axis_format: ',.0f'
  show_legend: true
  rich_tooltip: true
  row_limit: 1000
uuid: 91884163-775e-5815-901c-c87a7a327077
dataset_uuid: 88529c36-c9da-5e9f-ad93-80efffe8b8c2
version: 1.0.0

slice_name: Births, deaths and net migration
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: year
  x_axis_sort: year
  metrics: [Births, Deaths, Domestic, International, Adjustment]
  stack: Stack
  x_axis_sort_asc: true
  xAxisForceCategorical: true
  y_axis_format: ',.0f'
  show_legend: true
  rich_tooltip: true
  row_limit: 1000
uuid: 6cb6a30d-2b57-5510-b15b-0ca2b7a12375
dataset_uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
version: 1.0.0

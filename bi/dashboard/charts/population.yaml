slice_name: Population, with the forecast's 80% range
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: year
  x_axis_sort: year
  metrics: [Population, 80% low, 80% high]
  truncateYAxis: true
  x_axis_sort_asc: true
  xAxisForceCategorical: true
  y_axis_format: ',.0f'
  show_legend: true
  rich_tooltip: true
  row_limit: 1000
uuid: f39f973c-6cfd-5ea5-bef6-f87614ca6c64
dataset_uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
version: 1.0.0

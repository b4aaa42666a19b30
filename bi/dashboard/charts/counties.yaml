slice_name: Counties by growth
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [area]
  metrics: [At the launch, In the last year, Change]
  timeseries_limit_metric: Change
  order_desc: true
  row_limit: 5000
  show_cell_bars: false
  adhoc_filters:
  - {clause: WHERE, expressionType: SIMPLE, subject: geo_level, operator: ==, comparator: county}
  column_config:
    At the launch: {d3NumberFormat: ',.0f'}
    In the last year: {d3NumberFormat: ',.0f'}
    Change: {d3NumberFormat: +.1%, d3SmallNumberFormat: +.1%}
uuid: 06196ebd-2336-58ac-b4ef-0d4c34154902
dataset_uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
version: 1.0.0

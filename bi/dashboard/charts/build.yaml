slice_name: This build
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [figures, launch, last_year]
  row_limit: 10
uuid: 66d03015-97eb-585e-bf29-dc904258f63e
dataset_uuid: 66d03015-97eb-585e-bf29-dc904258f63e
version: 1.0.0

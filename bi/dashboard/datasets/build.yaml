table_name: build
description: What the warehouse holds.
schema: main
sql: |
  select
      if(is_sample, 'MADE-UP SAMPLE', 'cohortcast ' || cohortcast_version) as figures,
      launch_year::varchar as launch,
      end_year::varchar as last_year
  from build_info
columns:
- {column_name: figures, type: VARCHAR, groupby: true, filterable: true}
- {column_name: launch, type: VARCHAR, groupby: true, filterable: true}
- {column_name: last_year, type: VARCHAR, groupby: true, filterable: true}
metrics: []
uuid: 66d03015-97eb-585e-bf29-dc904258f63e
database_uuid: 03a57604-3aa8-5542-975b-d9f5d8e3ee09
version: 1.0.0

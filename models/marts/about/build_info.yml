models:
  - name: build_info
    description: >-
      One row: the versions and parameters of this build.
    data_tests:
      - unique_key: {arguments: {columns: [format_version]}}
    columns:
      - name: format_version
        data_type: integer
        description: The version of this file's tables.
      - name: cohortcast_version
        data_type: varchar
        description: The version that built it.
      - name: dbt_version
        data_type: varchar
        description: The version of dbt.
      - name: duckdb_version
        data_type: varchar
        description: The version of DuckDB.
      - name: is_sample
        data_type: boolean
        description: The figures are made up.
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: end_year
        data_type: integer
        description: The last July projected.
      - name: lead_scenario
        data_type: varchar
        description: The scenario that outputs lead with.
      - name: states
        data_type: varchar
        description: FIPS codes of the states run, with commas.
      - name: metros
        data_type: varchar
        description: CBSA codes asked for, with commas.
      - name: backtest_launches
        data_type: varchar
        description: Earlier launches scored, with commas; null if none.
      - name: domestic_migration
        data_type: varchar
        description: >-
          The source of the domestic level: `census` or `irs`.
      - name: age_pattern
        data_type: varchar
        description: >-
          The age pattern of migration: `residual`, `standard` or `pro_rata`.

models:
  - name: migration_levels
    description: >-
      One row per county: the recent average that every scenario but `forecast` starts from.
    data_tests:
      - unique_key: {arguments: {columns: [geoid]}}
    columns:
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: domestic_rate
        data_type: double
        description: Net domestic migrants per resident and year.
      - name: international_rate
        data_type: double
        description: Net international migrants per resident and year.
      - name: net_rate_sd
        data_type: double
        description: Standard deviation of the last ten years' net rates.
      - name: domestic_source
        data_type: varchar
        description: >-
          `census` or `irs`.
      - name: irs_in_rate
        data_type: double
        description: Mean gross in-migration rate of the last five usable IRS years.
      - name: irs_out_rate
        data_type: double
        description: Mean gross out-migration rate of the same years.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

models:
  - name: gross_migration_rates
    description: One row per county and year of IRS data. A suppressed or absent count is null.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, year]}}
      - every_row:
          name: gross_rates_are_not_negative
          description: Gross rates are not negative, and no more leave than were there.
          arguments:
            condition: coalesce(in_rate, 0) >= 0 and coalesce(out_rate, 0) between 0 and 1
    columns:
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: year
        data_type: integer
        description: The later of the two filing years.
      - name: in_migrants
        data_type: double
        description: Filers and dependents who came from another US county.
      - name: out_migrants
        data_type: double
        description: Those who left for another US county.
      - name: stayers
        data_type: double
        description: Those who stayed.
      - name: in_rate
        data_type: double
        description: In-migrants over stayers plus out-migrants.
      - name: out_rate
        data_type: double
        description: Out-migrants over stayers plus out-migrants.
      - name: is_excluded_year
        data_type: boolean
        description: The year is known to be off, and is kept out of averages.
      - name: is_new_matching
        data_type: boolean
        description: >-
          True from 2022-23, when the IRS began to match about 5% more returns. Counts on the two
          sides of that change are not comparable.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

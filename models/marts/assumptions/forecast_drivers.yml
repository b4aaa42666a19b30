models:
  - name: forecast_drivers
    description: >-
      One row per county, year and driver of the forecast's net migration. A year's people add up to
      its migration in `components_of_change`.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, year, driver, component]
    columns:
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: year
        data_type: integer
        description: The twelve months to June 30 of this year.
      - name: driver
        data_type: varchar
        description: >-
          A feature of `seeds/forecast_coefficients.csv`, `national_balance`, or `user_inputs`.
      - name: component
        data_type: varchar
        description: >-
          `domestic` or `international`.
      - name: rate
        data_type: double
        description: Its part of the net migration rate, per resident at the start of the year.
      - name: people
        data_type: double
        description: The same as net migrants.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

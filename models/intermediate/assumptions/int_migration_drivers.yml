models:
  - name: int_migration_drivers
    description: >-
      One row per launch, county, kind of migration, year and driver. The drivers add up to the
      level.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, migration, year, component, driver]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: migration
        description: >-
          `forecast` or `average`; or `observed`, up to the launch.
      - name: driver
        description: What this part of the rate comes from.
      - name: component
        description: >-
          `domestic` or `international`.
      - name: rate
        description: Its part of the net migration rate, per resident at the start of the year.

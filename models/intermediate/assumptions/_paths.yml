models:
  - name: int_engine_rows
    description: >-
      One row per launch, county, race and sex: its place in the engine's arrays.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, sex]}}

  - name: int_overrides
    description: One row per user's assumption and cohort that it applies to.
    data_tests:
      - unique_key: {arguments: {columns: [priority, engine_row, age]}}

  - name: int_control_totals
    description: One row per launch, scenario, area and year that is held to a total.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geoid, year]
            nullable: [scenario]

  - name: int_migration_drivers
    description: One row per launch, county, kind of migration, year and driver.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, migration, year, component, driver]}}

  - name: int_assumption_paths
    description: One row per launch, scenario, county and year.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geoid, year]
            nullable: [scenario]

models:
  - name: int_state_migration_history
    description: One row per state and year, with its rates of domestic and international migration.
    data_tests:
      - unique_key: {arguments: {columns: [state_fips, year]}}

  - name: int_migration_history
    description: >-
      One row per launch, county and full year: the components as rates on the starting population.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year]}}

  - name: int_migration_levels
    description: >-
      One row per launch and county: recent mean migration rates, and their spread.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid]}}

  - name: int_migration_weights
    description: >-
      One row per age: its weight when migrants are added or taken away to meet a county's level.
    data_tests:
      - unique_key: {arguments: {columns: [age]}}

  - name: int_migration_features
    description: >-
      One row per launch, county and feature that the forecast's migration is a weighted sum of.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, feature]}}

models:
  - name: int_state_migration_history
    description: One row per state and year, with its rates of domestic and international migration.
    data_tests:
      - unique_key: {arguments: {columns: [state_fips, year]}}

  - name: int_cohort_survivors
    description: >-
      One row per launch, county, anchor year, sex and age: the people that the anchor before, and
      the births since, would have left if nobody had moved.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, sex, age]}}

  - name: int_cohort_residuals
    description: >-
      One row per launch, county, period, sex and age at the period's end: the log of people found
      over survivors expected.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, sex, age]}}

  - name: int_age_pattern
    description: >-
      One row per launch, county, sex and age: the yearly log rate of net migration into that age.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, sex, age]}}

  - name: int_race_pattern
    description: >-
      One row per launch, county, race and five-year age group: the race's yearly log gain on the
      rest of its cohort.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age_group]}}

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

  - name: int_migration_rates
    description: >-
      One row per launch, county and cohort: the age and race pattern at the county's recent level.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, sex, age]}}

  - name: int_migration_features
    description: >-
      One row per launch, county and feature that the forecast's migration is a weighted sum of.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, feature]}}

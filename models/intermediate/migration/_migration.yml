models:
  - name: int_state_migration_history
    description: One row per state and year, with its rates of domestic and international migration.
    data_tests:
      - unique_key: {arguments: {columns: [state_fips, year]}}
    columns:
      - name: state_fips
        description: The state's FIPS code.
      - name: year
        description: July 1 of this year.
      - name: domestic_rate
        description: Net domestic migrants per resident at the start of the year.
      - name: international_rate
        description: The same of international migrants.

  - name: int_migration_history
    description: >-
      One row per launch, county and full year: the components as rates on the starting population.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: The twelve months up to July 1 of this year.
      - name: recency
        description: 1 for the launch's last year, 2 for the one before, and so on.
      - name: is_first_year
        description: Whether the county's record starts here.
      - name: exposure
        description: Residents at the start of the year, and at least 1.
      - name: domestic_rate
        description: Net domestic migrants per resident at the start of the year.
      - name: international_rate
        description: The same of international migrants.
      - name: unexplained_rate
        description: The same of the Bureau's residual and the closure on a census.
      - name: group_quarters_rate
        description: The same of the change in group quarters.

  - name: int_migration_levels
    description: >-
      One row per launch and county: recent mean migration rates, and their spread.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid]}}
    columns:
      - name: state_fips
        description: The state's FIPS code.
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: census_domestic_rate
        description: The mean of the last five years in the Bureau's estimates.
      - name: international_rate
        description: The same of international migration.
      - name: net_rate_sd
        description: The standard deviation of the net rate over up to ten years.
      - name: years_averaged
        description: How many years the means have.
      - name: launch_population
        description: Residents at the launch.
      - name: irs_in_rate
        description: Tax filers' mean rate of moving in.
      - name: irs_out_rate
        description: Their mean rate of moving out.
      - name: domestic_source
        description: Whether the level is from the census estimates or the IRS.
      - name: domestic_rate
        description: The level, from that source.

  - name: int_migration_weights
    description: >-
      One row per age: its weight when migrants are added or taken away to meet a county's level.
    data_tests:
      - unique_key: {arguments: {columns: [age]}}
    columns:
      - name: age
        description: Single age, where 90 is 90 and over.
      - name: weight
        description: The age's share of a shift in the level, for each of its people.

  - name: int_migration_features
    description: >-
      One row per launch, county and feature that the forecast's migration is a weighted sum of.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, feature]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: feature
        description: A row of `forecast_coefficients`.
      - name: value
        description: The county's value of it.

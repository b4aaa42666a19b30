seeds:
  - name: states
    description: The real states. A state code that is not here belongs to the made-up sample.
    config:
      column_types:
        state_fips: varchar
    data_tests:
      - unique_key: {arguments: {columns: [state_fips]}}

  - name: scenarios
    description: >-
      One row per scenario. Changes are fractions: 0.1 is +10%.
    config:
      column_types:
        scenario: varchar
        is_active: boolean
        fertility_change: double
        fertility_trend: double
        mortality_improvement: double
        migration_change: double
        migration_sd: double
    data_tests:
      - unique_key: {arguments: {columns: [scenario]}}

  - name: county_changes
    description: >-
      One row per boundary change. `ended`: the old code's people go to today's county by `share`.
      `carved`: the new county takes `share` of the old one, in ages dated before it existed.
      `retired`: the old code has no successor.
    config:
      column_types:
        old_geoid: varchar
        new_geoid: varchar
        share: double
        effective_date: date
    data_tests:
      - unique_key: {arguments: {columns: [old_geoid, new_geoid], nullable: [new_geoid]}}

  - name: excluded_years
    description: Years that must not set a level.
    data_tests:
      - unique_key: {arguments: {columns: [measure, year]}}

  - name: national_fertility
    description: >-
      US births per 1,000 women in 2023 (NCHS, National Vital Statistics Reports 74-1, table 2).
      `asian_pi` is the Asian schedule.
    config:
      column_types:
        births_per_1000_women: double
    data_tests:
      - unique_key: {arguments: {columns: [race, age_from]}}

  - name: method_parameters
    description: The method's constants, most of which say how far small numbers are shrunk.
    config:
      column_types:
        value: double
    data_tests:
      - unique_key: {arguments: {columns: [parameter]}}

  - name: forecast_coefficients
    description: >-
      Written by `make calibrate`. A feature adds value x coefficient x fade ^ horizon to one
      component of the forecast's migration rate.
    config:
      column_types:
        coefficient: double
        fade: double
    data_tests:
      - unique_key: {arguments: {columns: [component, feature]}}

  - name: forecast_intervals
    description: >-
      Written by `make calibrate`. The log half-width of an interval is exp(intercept + the sum of
      slope x feature). A region takes the row `metro`, and an area of one county the row `county`.
    config:
      column_types:
        intercept_80: double
        intercept_95: double
        log_years: double
        log_smallness: double
        log_population: double
        log_volatility: double
    data_tests:
      - unique_key: {arguments: {columns: [geo_level]}}

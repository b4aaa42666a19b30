models:
  - name: int_age_coverage
    description: One row per state and year with ages, and the counties that lack them.
    data_tests:
      - unique_key: {arguments: {columns: [state_fips, year]}}

  - name: int_age_anchors
    description: >-
      One row per launch, state and year whose ages are used: the base year, earlier anchors of the
      migration pattern, and years that backtests are scored on.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, state_fips, year]}}

  - name: int_age_choices
    description: >-
      One row per launch, county, year and source county: the series that supplies its ages, and the
      one that supplies its races. The order of precedence is here.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, purpose, source_geoid]}}

  - name: int_county_races
    description: >-
      One row per launch, county and race projected. Stops the build if a chosen series has a gap in
      its ages.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race]}}

  - name: int_single_ages
    description: One row per launch, county, year, sex and single age, scaled to the July total.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, sex, age]}}

  - name: int_race_shares
    description: >-
      One row per launch, county, year, sex, age band and race: the race's share of the band.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, sex, age_from, race]}}

  - name: int_base_population
    description: One row per launch, county and cohort, in the base year.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, sex, age]}}

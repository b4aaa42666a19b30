models:
  - name: int_observed_age_groups
    description: >-
      One row per launch, area, year, sex and five-year age group to 85 and over, as known at the
      launch.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, sex, age_from]}}

  - name: int_observed_races
    description: One row per launch, area, year and race, as known at the launch.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, race]}}

  - name: int_hamilton_perry
    description: >-
      One row per launch, county, step and age group: the projection by cohort change ratios.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, age_from]}}

  - name: int_backtest__hamilton_perry
    description: One row per launch, area and year, in total and by age group.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, age_from]
            nullable: [age_from]

  - name: int_backtest__simple
    description: >-
      One row per launch, area and year for no change and the linear trend, in total, by age group
      and by race.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, age_from, race_scheme, race]
            nullable: [age_from, race_scheme, race]

  - name: int_backtest__scenarios
    description: >-
      One row per launch, area and year for the forecast and the baseline, in total, by age group
      and by race.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, age_from, race]
            nullable: [age_from, race]

  - name: int_backtest__age_groups
    description: >-
      One row per earlier launch, area, scored year and group of `age_group_summary`: the forecast,
      its bounds and the outcome.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, age_group]}}

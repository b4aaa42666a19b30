models:
  - name: int_race_pattern
    description: >-
      One row per launch, county, race and five-year age group under 70: what the race gains on the
      rest of its cohort, apart from immigration. A county whose races are known for only one year
      has no rows.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age_group]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: race
        description: Race and Hispanic origin.
      - name: age_group
        description: The age at the end of the year, divided by 5 and rounded down.
      - name: log_rate
        description: The yearly gain, as a log ratio. It is added to the county's age pattern.

models:
  - name: int_age_pattern
    description: >-
      One row per launch, county and sex: its pattern of net domestic migration.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, sex]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: sex
        description: Male or Female.
      - name: by_age
        description: The yearly log rate into each age of those who are not held, from age 0.

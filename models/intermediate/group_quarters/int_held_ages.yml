models:
  - name: int_held_ages
    description: >-
      One row per launch, county, sex and age, in the base year: who is held and who is not.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, sex, age]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: The base year.
      - name: sex
        description: Male or Female.
      - name: age
        description: Single age, where 90 is 90 and over.
      - name: population
        description: Everyone.
      - name: held
        description: Those who are replaced each year, in group quarters or off campus.
      - name: moving
        description: The rest, who grow older, give birth and migrate.
      - name: group_quarters
        description: Those in group quarters, nursing homes included.

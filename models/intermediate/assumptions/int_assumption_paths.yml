models:
  - name: int_assumption_paths
    description: >-
      One row per launch, scenario, county and year: what the engine is given.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geoid, year]
            nullable: [scenario]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: scenario
        description: Null for the years from the base year to the launch.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: fertility_factor
        description: The scenario's factor on fertility, before any target.
      - name: mortality_factor
        description: The scenario's factor on the chance of dying, before any target.
      - name: domestic_rate
        description: >-
          Net domestic migrants per resident at the start of the year. Where you gave the county's
          net migration as a count, it cancels international_rate.
      - name: international_rate
        description: Net international migrants per resident at the start of the year.
      - name: migrant_count
        description: >-
          Net domestic migrants on top of the two rates: your own count, or the scenario's standard
          deviations.
      - name: has_age_pattern
        description: Whether `migration_rates` gives the pattern by age; false where nobody moves.
      - name: is_level_given
        description: Whether the user set the county's or its state's net migration.
      - name: control_total
        description: The county's total, in the years that have one.
      - name: state_control_total
        description: The state's.
      - name: fertility_source
        description: >-
          `scenario`, or the file and row of your target.
      - name: mortality_source
        description: >-
          `scenario`, or the files and rows of your targets.
      - name: migration_source
        description: >-
          The scenario's `forecast`, `average` or `none`, or the file and row of your level.
      - name: control_source
        description: The file and row of the county's next control total, or else of its state's.

models:
  - name: int_county_targets
    description: >-
      One row per scenario, county, year and quantity that the user set: the row that wins.
    data_tests:
      - unique_key:
          arguments:
            columns: [scenario, geoid, year, quantity]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: scenario
        description: A row of `scenarios`.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: quantity
        description: >-
          `migration`, or a column of `vital_indicators`.
      - name: measure
        description: The user's measure, which gives the unit.
      - name: launch_weight
        description: The target is this times the value at the launch, plus given_part.
      - name: given_part
        description: The part of the target that comes from the user's values.
      - name: source
        description: The user's file and row.
      - name: is_for_state
        description: Whether the value is for the state's counties together.

models:
  - name: int_target_paths
    description: One row per scenario, series of the user's targets and year.
    data_tests:
      - unique_key:
          arguments:
            columns: [scenario, measure, geoid, sex, race, age_from, age_to, type, year]
            nullable: [geoid, sex, race, age_from, age_to, type]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: scenario
        description: A row of `scenarios`.
      - name: measure
        description: What the target is for.
      - name: geoid
        description: A county's or a state's code; null for every county.
      - name: sex
        description: Null for both.
      - name: race
        description: Null for all.
      - name: age_from
        description: The youngest age, if any.
      - name: age_to
        description: The oldest age, if any.
      - name: type
        description: The type of group quarters, if any.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: point_year
        description: The year of the value that is being approached or held.
      - name: priority
        description: Of two series for one county, the higher wins.
      - name: launch_weight
        description: The target is this times the value at the launch, plus given_part.
      - name: given_part
        description: The part of the target that comes from the user's values.
      - name: source
        description: The user's file and row.

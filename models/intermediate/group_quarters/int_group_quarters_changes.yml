models:
  - name: int_group_quarters_changes
    description: >-
      One row per launch, scenario, county, year and type whose size is set, and one for each event
      that names a type. In any other year a type is carried forward.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geoid, year, type, priority]
            nullable: [scenario, priority]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: July 1 of this year.
      - name: type
        description: The type of group quarters.
      - name: people
        description: The type's size after any events, or the people that an event adds.
      - name: scenario
        description: Null in the years from the base year to the launch.
      - name: race
        description: An event's race; null for all.
      - name: sex
        description: An event's sex; null for both.
      - name: age_from
        description: An event's youngest age.
      - name: age_to
        description: An event's oldest age.
      - name: priority
        description: An event's row of `int_own_assumptions`; null for a size.
      - name: source
        description: The user's file and row; null for the estimates.
      - name: state_fips
        description: The state's FIPS code.
      - name: is_event
        description: False for a size.

models:
  - name: int_control_totals
    description: One row per launch, scenario, area and year up to the area's last control total.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geoid, year]
            nullable: [scenario]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: A county's or a state's code.
      - name: scenario
        description: Null for the published totals between the base year and the launch.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: population
        description: The total; null in the years between those given.
      - name: source
        description: The file and row of the next total given.

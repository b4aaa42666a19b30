models:
  - name: int_birth_ratios
    description: >-
      One row per launch, state or county, race and age group: recent births, and those that the
      national schedule would give.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age_from]}}

  - name: int_fertility_schedules
    description: >-
      One row per launch, county, race and age 15 to 49: the age schedule before scaling.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age]}}

  - name: int_fertility_rates
    description: >-
      One row per launch, county, race and age 15 to 49: the schedule scaled to the county's births.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age]}}

  - name: int_child_races
    description: >-
      One row per launch, county, race of mother and race of child: the share of her births.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, mother_race, race]}}

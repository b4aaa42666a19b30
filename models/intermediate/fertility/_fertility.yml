models:
  - name: int_birth_ratios
    description: >-
      One row per launch, state or county, race and age group: the births and women of the last
      three years in the WONDER files.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age_from]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: State or county FIPS code.
      - name: race
        description: The mother's race and Hispanic origin, or `all`.
      - name: age_from
        description: The first age of the five-year group.
      - name: births
        description: Recorded births.
      - name: women
        description: Women, summed over the same years.
      - name: file_names
        description: The files that gave them.

  - name: int_base_women
    description: >-
      One row per launch, county, race and age 15 to 49: the women of the base.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: state_fips
        description: State FIPS code.
      - name: geoid
        description: County FIPS code.
      - name: race
        description: The mother's race and Hispanic origin, or `all`.
      - name: age
        description: Her age at the start of the year, 15 to 49.
      - name: women
        description: All women.
      - name: household_women
        description: >-
          Those who are not held in place as students, prisoners or soldiers, and so give birth.

  - name: int_fertility_schedules
    description: >-
      One row per launch, county, race and age 15 to 49: the age schedule before scaling.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: race
        description: The mother's race and Hispanic origin, or `all`.
      - name: age
        description: Her age at the start of the year, 15 to 49.
      - name: fertility_rate
        description: Births per household woman and year.

  - name: int_child_races
    description: >-
      One row per launch, county, race of mother and race of child: the step between them, fitted to
      the base's children under five.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, mother_race, race]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: mother_race
        description: The mother's race and Hispanic origin, or `all`.
      - name: race
        description: The child's.
      - name: share
        description: Of the mother's births, the share of this race. A mother's shares sum to 1.
      - name: fertility_level
        description: >-
          The factor on the schedule of the mother's race. Together the factors leave the base's
          births unchanged.

  - name: int_fertility_rates
    description: >-
      One row per launch, county, race and age 15 to 49: the schedule at the county's and the race's
      level.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, age]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: race
        description: The mother's race and Hispanic origin, or `all`.
      - name: age
        description: Her age at the start of the year, 15 to 49.
      - name: fertility_rate
        description: Births per household woman and year.

models:
  - name: int_standard_rates
    description: >-
      One row per launch, county, sex and age: the life tables and fertility schedules at the
      county's race mix, before scaling.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, sex, age]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: sex
        description: >-
          `Male` or `Female`.
      - name: age
        description: Age at the start of the year, 0 to 90 and over.
      - name: survival_rate
        description: The share who live to the next July.
      - name: birth_survival_rate
        description: The share of the year's newborns who live to July.
      - name: fertility_rate
        description: Births per person and year; 0 for men.

  - name: int_expected_births_deaths
    description: >-
      One row per launch, county and year: births and deaths, as recorded and as the standard rates
      would give them.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: state_fips
        description: State FIPS code.
      - name: geoid
        description: County FIPS code.
      - name: year
        description: July 1 of this year. Flows cover the twelve months before it.
      - name: births
        description: Recorded births.
      - name: deaths
        description: Recorded deaths.
      - name: expected_births
        description: Births at the standard rates and the county's ages.
      - name: expected_deaths
        description: Deaths at the standard rates and the county's ages.

  - name: int_vital_levels
    description: >-
      One row per launch, county and component: the factor that scales the standard rates to recent
      births or deaths.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, component]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: component
        description: >-
          `births` or `deaths`.
      - name: level
        description: Recorded over expected, shrunk toward the state where counts are small.
      - name: is_from_excluded_years
        description: Whether only excluded years, such as a pandemic, were on record.

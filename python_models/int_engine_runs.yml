models:
  - name: int_engine_runs
    description: >-
      One row per launch, scenario, county and year: the cohort-component projection, with its
      cohorts in lists by age. Flows and factors are null at the launch.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geoid, year]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: scenario
        description: A row of `scenarios`.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: July 1 of this year; flows are of the twelve months before.
      - name: population
        description: Everyone.
      - name: births
        description: Births.
      - name: deaths
        description: Deaths.
      - name: domestic_migration
        description: Net domestic migrants, with events.
      - name: international_migration
        description: Net international migrants.
      - name: adjustment
        description: What flooring at zero and control totals added.
      - name: floored_cohorts
        description: How many cohorts would have been negative.
      - name: fertility_factor
        description: The factor applied, with any target met.
      - name: mortality_factor_male
        description: The same for male mortality.
      - name: mortality_factor_female
        description: The same for female mortality.
      - name: domestic_rate
        description: The rate applied, with any state's level met.
      - name: uncontrolled_population
        description: The total without control totals, if the state has any.
      - name: males
        description: Males.
      - name: up_to_age
        description: Item a counts the people younger than a.
      - name: cohorts
        description: For each race and sex, a list of people by age.
      - name: vital_counts
        description: >-
          People, survivors and births by age, for `int_area_indicators`; null in a backtest.
      - name: group_quarters
        description: People in group quarters, nursing homes included.
      - name: group_quarters_by_age
        description: The same as a list by age, whose first item is age 0.
      - name: group_quarters_by_type
        description: The same with a field for each type.
      - name: launch_migration
        description: >-
          For each race and sex, the lists by age that `migration_rates` publishes. Only the
          published launch's first row of its first scenario has them.

models:
  - name: survival_rates
    description: One row per county and cohort, before any scenario.
    data_tests:
      - complete_grid:
          name: survival_has_every_cohort
          description: Each county has every cohort exactly once.
      - every_row:
          name: survival_is_a_share
          description: Survival lies between 0 and 1.
          arguments:
            condition: survival_rate between 0 and 1 and birth_survival_rate between 0 and 1
    columns:
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: age
        data_type: integer
        description: Years of age, 0 to 90, where 90 is 90 and over.
      - name: sex
        data_type: varchar
        description: >-
          `Male` or `Female`.
      - name: race
        data_type: varchar
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: survival_rate
        data_type: double
        description: The share of this age that is alive a year later.
      - name: birth_survival_rate
        data_type: double
        description: The share of a year's births that is alive at its end; the same at every age.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

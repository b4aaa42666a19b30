models:
  - name: fertility_rates
    description: One row per county, race and age 15 to 49, before any scenario.
    data_tests:
      - complete_grid:
          name: fertility_has_every_cohort
          description: Each county has every cohort exactly once.
          arguments: {cells: [race, age], ages: [15, 49]}
      - every_row:
          name: fertility_is_a_rate
          description: Fertility rates are not negative or missing.
          arguments:
            condition: fertility_rate >= 0 and isfinite(fertility_rate)
    columns:
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: age
        data_type: integer
        description: The mother's age at the start of the year.
      - name: race
        data_type: varchar
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: fertility_rate
        data_type: double
        description: Births per woman and year, counting all women.
      - name: unheld_fertility_rate
        data_type: double
        description: >-
          The rate that the engine applies, to the women who are not held as students, prisoners
          or the like.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

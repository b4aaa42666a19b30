models:
  - name: base_population
    description: >-
      One row per county and cohort: what the engine started from. Where ages end before the launch,
      this is the last year with ages.
    data_tests:
      - complete_grid:
          name: base_has_every_cohort
          description: Each county has every cohort exactly once.
      - every_row:
          name: no_negative_base
          description: No cohort of the base is negative or missing.
          arguments:
            condition: population >= 0 and isfinite(population)
    columns:
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: year
        data_type: integer
        description: July 1 of this year.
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
      - name: population
        data_type: double
        description: People, not rounded.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

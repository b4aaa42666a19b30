models:
  - name: population_projection
    description: One row per scenario, county, year, age, sex and race, from the launch year on.
    data_tests:
      - complete_grid:
          name: projection_has_every_cohort
          description: Each county has every cohort exactly once.
          arguments: {projected: true}
      - every_row:
          name: no_negative_population
          description: No cohort is negative, infinite or missing.
          arguments:
            condition: population >= 0 and isfinite(population)
    columns:
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`.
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

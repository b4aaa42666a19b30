models:
  - name: migration_rates
    description: >-
      One row per county and cohort, at the recent average level. The engine keeps this pattern and
      shifts it each year to meet the scenario's level.
    data_tests:
      - complete_grid:
          name: migration_has_every_cohort
          description: Each county has every cohort exactly once.
      - every_row:
          name: migration_is_a_rate
          description: No more people leave a cohort than it holds.
          arguments:
            condition: migration_rate >= -1 and isfinite(migration_rate)
    columns:
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: age
        data_type: integer
        description: Age at the end of the year, where 90 is 90 and over.
      - name: sex
        data_type: varchar
        description: >-
          `Male` or `Female`.
      - name: race
        data_type: varchar
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: migration_rate
        data_type: double
        description: Net migrants per survivor.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

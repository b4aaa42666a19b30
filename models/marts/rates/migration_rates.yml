models:
  - name: migration_rates
    description: >-
      One row per county and cohort, at the launch. The engine applies `pattern_rate` and
      `immigrant_share`, and then shifts the result each year to meet the scenario's level.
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
        description: >-
          All net migrants per survivor, in a first year at the recent average level. A cohort of
          less than one survivor counts as one.
      - name: pattern_rate
        data_type: double
        description: Net domestic migrants per survivor who is not held, before any shift.
      - name: immigrant_share
        data_type: double
        description: The cohort's share of the county's international migrants.
      - name: held_population
        data_type: double
        description: >-
          The cohort's people who are replaced each year and do not grow old in place: those in
          group quarters other than nursing homes, and students and troops who live around them.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

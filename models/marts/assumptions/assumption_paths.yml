models:
  - name: assumption_paths
    description: >-
      One row per scenario, county and projected year: how that year differs from the launch's
      rates, and where each figure came from. Figures for single cohorts are in
      `assumption_overrides`.
    data_tests:
      - unique_key:
          arguments:
            columns: [scenario, geoid, year]
    columns:
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: year
        data_type: integer
        description: The twelve months to June 30 of this year.
      - name: fertility_factor
        data_type: double
        description: Multiplies every rate in `fertility_rates`.
      - name: mortality_factor_male
        data_type: double
        description: Multiplies each male chance of dying, 1 - S, in `survival_rates`.
      - name: mortality_factor_female
        data_type: double
        description: The same for females.
      - name: domestic_rate
        data_type: double
        description: >-
          Net domestic migrants per resident at the start of the year. Where you gave the county's
          net migration as a count, it cancels international_rate.
      - name: international_rate
        data_type: double
        description: Net international migrants per resident at the start of the year.
      - name: migrant_count
        data_type: double
        description: >-
          Net domestic migrants on top of the two rates: your own count, or the scenario's standard
          deviations.
      - name: has_age_pattern
        data_type: boolean
        description: Whether `migration_rates` gives the pattern by age; false where nobody moves.
      - name: group_quarters
        data_type: double
        description: People in group quarters. `group_quarters_projection` has them by type.
      - name: control_total
        data_type: double
        description: The total that the county was held to, if any.
      - name: uncontrolled_population
        data_type: double
        description: >-
          Where it is held: its total had there been no control totals.
      - name: fertility_source
        data_type: varchar
        description: >-
          `scenario`, or the file and row of your target.
      - name: mortality_source
        data_type: varchar
        description: >-
          `scenario`, or the files and rows of your targets.
      - name: migration_source
        data_type: varchar
        description: >-
          The scenario's `forecast`, `average` or `none`, or the file and row of your level.
      - name: group_quarters_source
        data_type: varchar
        description: >-
          `carried_forward` from the year before, or the files and rows of your sizes and events.
      - name: control_source
        data_type: varchar
        description: The file and row of the county's next control total, or else of its state's.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

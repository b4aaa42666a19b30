models:
  - name: components_of_change
    description: >-
      One row per scenario, area and projected year. The year's change is births - deaths +
      migration + adjustment.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year]}}
      - every_row:
          name: no_negative_births_or_deaths
          description: Births and deaths are not negative.
          arguments:
            condition: births >= 0 and deaths >= -1e-6
    columns:
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`.
      - name: geo_level
        data_type: varchar
        description: >-
          `state`, `metro`, `region` or `county`.
      - name: geoid
        data_type: varchar
        description: >-
          FIPS or CBSA code, zero-padded. A metro's code can equal a county's, so join on geo_level
          too.
      - name: year
        data_type: integer
        description: The twelve months to June 30 of this year.
      - name: births
        data_type: double
        description: Births.
      - name: deaths
        data_type: double
        description: Deaths.
      - name: domestic_migration
        data_type: double
        description: >-
          Net migrants from the rest of the United States, with a scenario's changes and the user's
          events.
      - name: international_migration
        data_type: double
        description: Net migrants from abroad.
      - name: adjustment
        data_type: double
        description: People added by flooring cohorts at zero and by control totals.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

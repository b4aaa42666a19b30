models:
  - name: population_history
    description: >-
      One row per area and year up to the launch, on today's boundaries and closed on each census.
      Components cover the twelve months to June 30, and are null where no file gives a full year.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid, year]}}
    columns:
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
        description: July 1 of this year.
      - name: population
        data_type: double
        description: People, not rounded.
      - name: births
        data_type: double
        description: Births.
      - name: deaths
        data_type: double
        description: Deaths.
      - name: domestic_migration
        data_type: double
        description: Net migrants from the rest of the United States.
      - name: international_migration
        data_type: double
        description: Net migrants from abroad.
      - name: residual
        data_type: double
        description: The Census Bureau's own unexplained change.
      - name: closure
        data_type: double
        description: The year's part of the gap between the estimates and the next census.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

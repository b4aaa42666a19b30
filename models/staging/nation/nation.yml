sources:
  - name: nation
    description: The Census Bureau's county totals for every state, whichever are built.
    database: landed
    schema: main
    tables:
      - name: county_totals
        identifier: census_national_totals
        description: co-est files, not filtered by state.

models:
  - name: stg_census__national_totals
    description: >-
      One row per county code, vintage and year, for every state in the files. Series that were
      closed on a later census are left out.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, vintage, year]

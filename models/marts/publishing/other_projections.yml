models:
  - name: other_projections
    description: >-
      One row per source, area and year of the totals that stand beside this projection and change
      nothing in it: a user's tables that do not bind, and earlier warehouses.
    data_tests:
      - unique_key: {arguments: {columns: [source, geo_level, geoid, year]}}
    columns:
      - name: source
        data_type: varchar
        description: The table's `source` column, or else the name of its file.
      - name: geo_level
        data_type: varchar
        description: >-
          `county`, `state`, `metro` or `region`. An area with no figure of its own is the sum of
          its counties, if all of them are given.
      - name: geoid
        data_type: varchar
        description: The area's code.
      - name: year
        data_type: integer
        description: July of this year.
      - name: population
        data_type: double
        description: The total that the source gives.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

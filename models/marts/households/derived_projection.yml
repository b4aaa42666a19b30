models:
  - name: derived_projection
    description: >-
      One row per scenario, area, year and measure of the user's derived rates. An area is left
      out of a measure that has no rate for one of its counties.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year, measure]}}
    columns:
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`.
      - name: geo_level
        data_type: varchar
        description: >-
          The kind of area: state, metro, region or county.
      - name: geoid
        data_type: varchar
        description: >-
          The code of the area. Two kinds of area can share a code, so join on geo_level too.
      - name: year
        data_type: integer
        description: July 1 of this year. The launch year is included.
      - name: measure
        data_type: varchar
        description: The user's name for it, in lower case with underscores.
      - name: value
        data_type: double
        description: The sum of rate x people over ages, sexes and races.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

models:
  - name: household_history
    description: >-
      One row per area and year for which the input files count the households or the group
      quarters of all its counties.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid, year]}}
    columns:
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
        description: The year of the count.
      - name: observed_on
        data_type: date
        description: Its date, which for a census is April 1.
      - name: households
        data_type: double
        description: Occupied housing units.
      - name: housing_units
        data_type: double
        description: Housing units, occupied or not.
      - name: group_quarters_population
        data_type: double
        description: People in group quarters, as counted.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

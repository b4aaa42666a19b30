models:
  - name: households_by_age
    description: >-
      One row per scenario, area, year and age group of the householder.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year, age_from]}}
      - every_row:
          name: householders_are_among_the_people
          description: No age group has more householders than people.
          arguments:
            condition: households between 0 and household_population + 1e-6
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
      - name: age_group
        data_type: varchar
        description: 15-24, 25-34 and so on to 85+.
      - name: age_from
        data_type: integer
        description: The group's first age.
      - name: age_to
        data_type: integer
        description: Its last age. Null for 85+.
      - name: households
        data_type: double
        description: Households whose householder is of these ages.
      - name: household_population
        data_type: double
        description: People of these ages who do not live in group quarters.
      - name: headship_rate
        data_type: double
        description: households / household_population.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

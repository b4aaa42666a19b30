models:
  - name: group_quarters_projection
    description: >-
      One row per scenario, area, year and type of group quarters that the area has. These people
      are also in `population_projection`.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year, type]}}
    columns:
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`.
      - name: geo_level
        data_type: varchar
        description: >-
          `county`, `metro`, `region` or `state`.
      - name: geoid
        data_type: varchar
        description: The area's code.
      - name: year
        data_type: integer
        description: July 1 of this year.
      - name: type
        data_type: varchar
        description: >-
          `correctional`, `juvenile`, `nursing`, `other_institutional`, `college`, `military` or
          `other_noninstitutional`; `unknown` where no file gives the type.
      - name: population
        data_type: double
        description: Residents.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

models:
  - name: population_by_age_group
    description: One row per scenario, area, year, five-year age group, sex and race.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year, age_from, sex, race]}}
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
      - name: name
        data_type: varchar
        description: The area's name.
      - name: year
        data_type: integer
        description: July 1 of this year.
      - name: age_group
        data_type: varchar
        description: >-
          `0-4` to `85-89`, then `90+`.
      - name: age_from
        data_type: integer
        description: The group's first age; sort by this.
      - name: age_to
        data_type: integer
        description: The group's last age; null for 90 and over.
      - name: sex
        data_type: varchar
        description: >-
          `Male` or `Female`.
      - name: race
        data_type: varchar
        description: >-
          Race and Hispanic origin; `all` where the area's counties lack it or differ in their
          groups.
      - name: population
        data_type: double
        description: People, not rounded.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

models:
  - name: vital_indicators
    description: >-
      One row per scenario, area and year. Each age's rate is the area's projected births or
      deaths at that age over its people at the start of the year.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year]}}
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
        description: >-
          The rates of the twelve months to June 30 of this year; at the launch, before any
          scenario.
      - name: total_fertility_rate
        data_type: double
        description: Children per woman at that year's rates.
      - name: net_reproduction_rate
        data_type: double
        description: Daughters per newborn girl; 1 is replacement.
      - name: life_expectancy_male
        data_type: double
        description: Years at birth, for males.
      - name: life_expectancy_female
        data_type: double
        description: Years at birth, for females.
      - name: life_expectancy
        data_type: double
        description: Years at birth, for both sexes.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

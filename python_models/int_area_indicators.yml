models:
  - name: int_area_indicators
    description: >-
      One row per scenario, area and year of the published launch, from its counties' pooled births,
      deaths and people.
    data_tests:
      - unique_key:
          arguments:
            columns: [scenario, geo_level, geoid, year]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: scenario
        description: A row of `scenarios`.
      - name: geo_level
        description: The kind of area.
      - name: geoid
        description: The area's code.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: total_fertility_rate
        description: Children per woman.
      - name: net_reproduction_rate
        description: Daughters per newborn girl.
      - name: life_expectancy_male
        description: Years at birth, for males.
      - name: life_expectancy_female
        description: For females.
      - name: life_expectancy
        description: For both sexes.
      - name: median_age
        description: Half of the people are younger.

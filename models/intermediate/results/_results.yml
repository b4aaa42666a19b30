models:
  - name: int_area_features
    description: >-
      One row per launch and area: its size, and how unevenly it has grown.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid]}}

  - name: int_area_results
    description: >-
      One row per launch, scenario, area and year: the sum of its counties.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, scenario, geo_level, geoid, year]}}

  - name: int_area_projection
    description: >-
      One row per launch, scenario, area and year: the total, with the forecast's intervals.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, scenario, geo_level, geoid, year]}}

  - name: int_area_age_groups
    description: >-
      One row per launch, scenario, area, year, race and sex, with a list of its five-year age
      groups.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geo_level, geoid, year, race, sex]

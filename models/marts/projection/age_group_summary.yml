models:
  - name: age_group_summary
    description: >-
      One row per scenario, area, year and group of the seed `age_groups`, with the forecast's
      intervals. Groups may overlap, so do not add them up.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year, age_group]}}
      - every_row:
          name: age_group_intervals_are_nested
          description: A group's forecast lies inside its 80% interval, and that inside the 95% one.
          arguments:
            condition: >-
              scenario != 'forecast' or (lower_80 between lower_95 and population and upper_80
              between population and upper_95)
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
        description: The group's name in the seed.
      - name: age_from
        data_type: integer
        description: The group's first age.
      - name: age_to
        data_type: integer
        description: The group's last age; null if it is open.
      - name: population
        data_type: double
        description: People, not rounded.
      - name: lower_80
        data_type: double
        description: Lower bound of the 80% interval; for `forecast` only.
      - name: upper_80
        data_type: double
        description: Upper bound of the 80% interval; for `forecast` only.
      - name: lower_95
        data_type: double
        description: Lower bound of the 95% interval; for `forecast` only.
      - name: upper_95
        data_type: double
        description: Upper bound of the 95% interval; for `forecast` only.
      - name: is_extrapolated
        data_type: boolean
        description: The horizon is longer than any backtest, so the intervals are extrapolated.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

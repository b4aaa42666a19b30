models:
  - name: population_summary
    description: >-
      One row per scenario, area and year: the total, its age structure and the forecast's
      intervals.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year]}}
      - every_row:
          name: intervals_are_nested
          description: The forecast lies inside its 80% interval, and that inside the 95% one.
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
      - name: population
        data_type: double
        description: People, not rounded.
      - name: median_age
        data_type: double
        description: Half the people are younger.
      - name: under_18
        data_type: double
        description: People under 18.
      - name: age_18_to_64
        data_type: double
        description: People aged 18 to 64.
      - name: age_65_plus
        data_type: double
        description: People aged 65 and over.
      - name: age_85_plus
        data_type: double
        description: People aged 85 and over.
      - name: dependency_ratio
        data_type: double
        description: People under 18 or 65 and over, per 100 aged 18 to 64.
      - name: sex_ratio
        data_type: double
        description: Males per 100 females.
      - name: growth_rate
        data_type: double
        description: Change on the year before, as a fraction; null in the launch year.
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
      - name: has_user_inputs
        data_type: boolean
        description: >-
          Whether your own assumptions, events, control totals or definition of the scenario reach
          this area. The backtests and the ranges' widths know nothing of them.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

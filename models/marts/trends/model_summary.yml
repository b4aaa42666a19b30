models:
  - name: model_summary
    description: >-
      One row per model and area: where the model ends, and how wide its band is there.
    data_tests:
      - unique_key: {arguments: {columns: [model, geo_level, geoid]}}
    columns:
      - name: model
        data_type: varchar
        description: >-
          component_extrapolation, arima, arima_drift, cohort_component (the baseline scenario) or
          forecast.
      - name: geo_level
        data_type: varchar
        description: state, metro, region or county.
      - name: geoid
        data_type: varchar
        description: The area's FIPS or CBSA code.
      - name: name
        data_type: varchar
        description: The area's name.
      - name: launch_year
        data_type: integer
        description: The last observed July.
      - name: end_year
        data_type: integer
        description: The last projected July.
      - name: launch_population
        data_type: double
        description: People in launch_year.
      - name: end_population
        data_type: double
        description: People in end_year.
      - name: annual_growth_rate
        data_type: double
        description: >-
          Compound growth a year between the two: 0.01 is 1%.
      - name: width_95
        data_type: double
        description: upper_95 less lower_95 in end_year, in people.
      - name: width_95_percent
        data_type: double
        description: That width as a percent of end_population.
      - name: band_kind
        data_type: varchar
        description: >-
          What the bounds are: model (probabilities if the model's assumptions hold), calibrated
          (from backtest errors) or scenarios (migration 1 and 2 standard deviations off, not
          probabilities).
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

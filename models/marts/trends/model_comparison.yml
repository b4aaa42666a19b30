models:
  - name: model_comparison
    description: >-
      One row per model, area and year: five ways to project the same closed history.
    data_tests:
      - unique_key: {arguments: {columns: [model, geo_level, geoid, year]}}
      - every_row:
          description: A model's population must be finite and lie within its bands.
          arguments:
            condition: >-
              isfinite(population) and population >= 0 and (band_kind != 'model' or (population
              between lower_68 and upper_68 and isfinite(upper_95)))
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
      - name: year
        data_type: integer
        description: July 1 of this year. The launch year is included.
      - name: population
        data_type: double
        description: People.
      - name: lower_68
        data_type: double
        description: Lower end of the 68% band, one standard deviation out. Null for forecast.
      - name: upper_68
        data_type: double
        description: Upper end of the 68% band, one standard deviation out. Null for forecast.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% band. Null for cohort_component.
      - name: upper_80
        data_type: double
        description: Upper end of the 80% band. Null for cohort_component.
      - name: lower_95
        data_type: double
        description: Lower end of the 95% band.
      - name: upper_95
        data_type: double
        description: Upper end of the 95% band.
      - name: band_kind
        data_type: varchar
        description: >-
          What the bounds are: model (probabilities if the model's assumptions hold), calibrated
          (from backtest errors) or scenarios (migration 1 and 2 standard deviations off, not
          probabilities).
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

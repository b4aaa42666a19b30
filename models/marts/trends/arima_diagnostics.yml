models:
  - name: arima_diagnostics
    description: One row per ARIMA model and state, metro or region that could be fitted.
    data_tests:
      - unique_key: {arguments: {columns: [model, geo_level, geoid]}}
    columns:
      - name: model
        data_type: varchar
        description: arima or arima_drift.
      - name: geo_level
        data_type: varchar
        description: state, metro or region.
      - name: geoid
        data_type: varchar
        description: The area's FIPS or CBSA code.
      - name: name
        data_type: varchar
        description: The area's name.
      - name: year_count
        data_type: integer
        description: Years of history fitted.
      - name: adf_level
        data_type: double
        description: >-
          Augmented Dickey-Fuller statistic of log population, with a constant and lags chosen by
          AIC.
      - name: adf_level_p_value
        data_type: double
        description: Its p-value. A large one is consistent with a unit root.
      - name: adf_differenced
        data_type: double
        description: The same statistic for yearly log growth.
      - name: adf_differenced_p_value
        data_type: double
        description: Its p-value. A small one says that differencing once is enough.
      - name: coefficient
        data_type: double
        description: The part of one year's departure from the drift that carries into the next.
      - name: drift
        data_type: double
        description: Long-run yearly log growth. Zero for arima.
      - name: log_likelihood
        data_type: double
        description: The exact Gaussian log-likelihood.
      - name: aic
        data_type: double
        description: Akaike's information criterion. Lower is better.
      - name: bic
        data_type: double
        description: The Bayesian information criterion. Lower is better.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

models:
  - name: int_arima_projection
    description: One row per launch, ARIMA model, area that could be fitted and year.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, model, geo_level, geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: model, description: "`arima` or `arima_drift`."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: population, description: The projected total.}
      - {name: log_standard_error, description: The standard error of its logarithm.}

  - name: int_arima_fits
    description: >-
      One row per ARIMA model and area at the published launch: the fit, or why there is none.
    data_tests:
      - unique_key: {arguments: {columns: [model, geo_level, geoid]}}
    columns:
      - {name: model, description: "`arima` or `arima_drift`."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year_count, description: Years of history fitted.}
      - {name: failure, description: "Why there is no fit, or null."}
      - {name: coefficient, description: The autoregressive coefficient of yearly log growth.}
      - {name: drift, description: "Long-run yearly log growth; 0 for `arima`."}
      - {name: log_likelihood, description: The exact Gaussian log-likelihood.}
      - {name: aic, description: Akaike's information criterion.}
      - {name: bic, description: The Bayesian information criterion.}
      - name: adf_level
        description: The augmented Dickey-Fuller statistic of log population; null for counties.
      - {name: adf_level_p_value, description: Its p-value.}
      - {name: adf_differenced, description: The same statistic for yearly log growth.}
      - {name: adf_differenced_p_value, description: Its p-value.}

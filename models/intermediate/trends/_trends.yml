models:
  - name: int_component_rates
    description: >-
      One row per launch and area: the mean and standard deviation of each component, as a rate on
      its year's population, over the last ten full years.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: births_rate, description: The mean for each resident.}
      - {name: births_sd, description: Its standard deviation between years.}
      - {name: deaths_rate, description: The mean for each resident.}
      - {name: deaths_sd, description: Its standard deviation between years.}
      - {name: international_migration_rate, description: The mean for each resident.}
      - {name: international_migration_sd, description: Its standard deviation between years.}
      - {name: domestic_migration_rate, description: The mean for each resident.}
      - {name: domestic_migration_sd, description: Its standard deviation between years.}
      - {name: residual_rate, description: The mean for each resident.}
      - {name: residual_sd, description: Its standard deviation between years.}
      - {name: year_count, description: How many full years the rates rest on.}

  - name: int_trend_projection
    description: One row per launch, time-series model, area and year, with its bands.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, model, geo_level, geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: model, description: "component_extrapolation, arima or arima_drift."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: lower_68, description: The foot of the model's own 68% band.}
      - {name: upper_68, description: Its top.}
      - {name: lower_80, description: The foot of the model's own 80% band.}
      - {name: upper_80, description: Its top.}
      - {name: lower_95, description: The foot of the model's own 95% band.}
      - {name: upper_95, description: Its top.}
      - {name: population, description: The total on July 1.}

  - name: int_backtest__trends
    description: One row per time-series model, earlier launch, area and year to be scored.
    data_tests:
      - unique_key: {arguments: {columns: [method, launch_year, geo_level, geoid, year]}}
    columns:
      - {name: method, description: The model. The other columns are those of int_trend_projection.}
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: population, description: The method's projection.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}

  - name: int_quality__trends
    description: One row per area and reason for leaving a model out of the comparison.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid, cause]}}
    columns:
      - {name: check_name, description: Always model_not_fitted.}
      - {name: severity, description: "`warning` or `note`."}
      - {name: geo_level, description: The level of the area that it is about.}
      - {name: geoid, description: The area's code.}
      - {name: scenario, description: "The scenario, or null if it holds for all."}
      - {name: cause, description: Which models are left out and why.}
